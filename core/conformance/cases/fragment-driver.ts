// What the cases of both kinds of fragment share.

import { type Activity, Device, FrameLayout, type TextView, type ViewGroup } from 'android';
import { of } from './recording.ts';

export const FRAGMENT_LIFE: readonly string[] = words(
  'onAttach onCreate onCreateView onActivityCreated onStart onResume onPause onStop onDestroyView onDestroy onDetach',
);

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function box(id = 'box'): FrameLayout {
  return new FrameLayout({ id });
}

/** How often a watched method of this class has been called. */
export function times(type: Parameters<typeof of>[0], method: string): number {
  return of(type).filter((call) => call === method).length;
}

export function thrown(action: () => unknown): string {
  try {
    action();
    return 'nothing';
  } catch (error) {
    return `${(error as Error).name}: ${(error as Error).message}`;
  }
}

interface Manager {
  beginTransaction(): { commit(): number };
}

export interface Driver<M extends Manager> {
  readonly phone: Device;
  change<T>(action: (manager: M, activity: Activity) => T): T;
  /** Commits a transaction for each builder, all in one message, and returns the id of the first. */
  commit(...builders: ((transaction: ReturnType<M['beginTransaction']>) => { commit(): number })[]): number;
  /** The texts of the views in the container `box`, bottom first. */
  shown(): string[];
}

export function drive<A extends Activity, M extends Manager>(
  type: new () => A,
  managerOf: (activity: A) => M,
  api: 18 | 22 | 29 | 34,
  targetSdk: number = api,
): Driver<M> {
  const phone = new Device({ api });
  phone.install({ targetSdk, activities: [{ class: type }] });
  phone.launch(type);
  const change: Driver<M>['change'] = (action) => phone.onActivity(type, (it) => action(managerOf(it), it));
  return {
    phone,
    change,
    commit: (...builders) =>
      change((m) => builders.map((build) => build(m.beginTransaction() as never).commit())[0]),
    shown: () =>
      change((_, activity) => {
        const group = activity.findViewById<ViewGroup>('box');
        return Array.from({ length: group.getChildCount() }, (_, at) =>
          group.getChildAt<TextView>(at).getText(),
        );
      }),
  };
}
