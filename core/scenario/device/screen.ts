import type { ActivityRecord } from '../../android/am/activity-record.ts';
import { CoveredArea } from '../../android/am/covered-area.ts';
import type { Activity } from '../../android/app/activity.ts';
import type { ActivityInstance } from '../../android/app/activity-instance.ts';
import type { ActivityThread } from '../../android/app/activity-thread.ts';
import type { ViewRootImpl } from '../../android/app/view-root-impl.ts';
import type { ComponentClass } from '../../android/ipc/package.ts';
import { findView, type ViewSelector } from '../../android/view/input.ts';
import type { View } from '../../android/view/view.ts';
import { ScenarioError } from '../../common/errors.ts';
import { warn } from '../../common/warnings.ts';
import { deviceMessages as messages } from './device-messages.ts';
import type { Machine } from './machine.ts';

export interface OnScreen {
  readonly app: ActivityThread;
  readonly root: ViewRootImpl;
}

/** The windows that the user can see, top first. With `touchable`, only those of the top activity of each task's window. */
export function windowsOnScreen({ am, apps }: Machine, touchable: boolean): OnScreen[] {
  const visible = am.tasks.records.filter((r) => r.window.visibleRequested);
  const [large, pinned] = [
    visible.filter((r) => r.window.focusable),
    visible.filter((r) => !r.window.focusable),
  ];
  const covered = new CoveredArea();
  const isUncovered = (r: ActivityRecord): boolean => {
    const uncovered = !covered.includes(r);
    covered.add(r);
    return uncovered;
  };
  const tokens = (touchable ? large.filter(isUncovered) : [...large, ...pinned]).map((r) => r.window);
  const all = apps.flatMap((app) => app.windows.roots.map((root) => ({ app, root })));
  return tokens
    .flatMap((token) => [...token.windows].reverse())
    .flatMap((window) => all.filter(({ root }) => root.handle === window.handle));
}

export function findOnScreen(
  machine: Machine,
  selector: ViewSelector,
  touchable: boolean,
): OnScreen & { view: View } {
  if (!machine.am.wm.display.screenOn) throw new ScenarioError(messages.screenIsOff);
  if (machine.am.keyguard.locked) throw new ScenarioError(messages.locked);
  const windows = windowsOnScreen(machine, touchable);
  const view = explainingCrash(machine, () =>
    findView(
      windows.flatMap(({ root }) => root.view ?? []),
      selector,
    ),
  );
  let decor = view;
  for (let parent = view.getParent(); parent; parent = parent.getParent()) decor = parent;
  const window = windows.find(({ root }) => root.view === decor);
  if (!window) throw new Error('A view on screen belongs to no window.');
  return { ...window, view };
}

/** For a touch that had to wait. The window manager is at work by then, so a miss must not throw. */
export function findAgain(machine: Machine, selector: ViewSelector): (OnScreen & { view: View }) | null {
  try {
    return findOnScreen(machine, selector, true);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    warn(messages.touchLost(error.text));
    return null;
  }
}

/** The topmost live instance of a class, if it has one. */
export function findInstance(
  { am, apps }: Machine,
  type: ComponentClass<Activity>,
): ActivityInstance | undefined {
  return am.tasks.records
    .filter((r) => r.entry.type === type)
    .flatMap(({ token }) => apps.flatMap((app) => app.activities.get(token)?.instance ?? []))
    .find((instance) => !instance.destroyed);
}

/** When something is missing because the app crashed, the crash is the news. */
export function explainingCrash<T>(machine: Machine, find: () => T): T {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof ScenarioError) || !machine.am.processes.crash) throw error;
    throw new ScenarioError(messages.afterCrash(error.text, String(machine.crash)));
  }
}
