import { traceNameOf } from '../../trace/class-name.ts';
import type { RotationAnimation } from '../../trace/snapshot.ts';
import type { Facts } from '../platform/facts.ts';
import type { ResourceTable } from '../res/resources.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';

/** The system only compares classes; the app's process is the one that instantiates them. */
export type ComponentClass<T extends object = object> = new () => T;

export type LaunchMode = 'standard' | 'singleTop' | 'singleTask' | 'singleInstance';

/** An `<intent-filter>` with one action and at most one `<data>`. */
export interface IntentFilterEntry {
  readonly action: string;
  readonly categories: readonly string[];
  readonly scheme?: string;
  readonly host?: string;
  readonly pathPrefix?: string;
  readonly mimeType?: string;
}

/** What says how an activity is found, which task it joins, and how long it stays there. */
export interface TaskAttributes {
  readonly launchMode: LaunchMode;
  /** `null` for an affinity with no task. */
  readonly taskAffinity: string | null;
  readonly noHistory: boolean;
  readonly clearTaskOnLaunch: boolean;
  readonly finishOnTaskLaunch: boolean;
  readonly intentFilters: readonly IntentFilterEntry[];
}

/** An installed app, as the package manager knows it. */
export interface AppPackage {
  readonly name: string;
  readonly targetSdk: number;
  readonly facts: Facts;
  /** The launcher and the system UI. */
  readonly stock: boolean;
  readonly isGame: boolean;
  readonly resources: ResourceTable;
  readonly application: ComponentClass | null;
  readonly activities: readonly ActivityEntry[];
  readonly services: readonly ComponentEntry[];
  readonly providers: readonly ComponentEntry[];
}

export interface ComponentEntry {
  readonly type: ComponentClass;
  readonly pkg: AppPackage;
  readonly processName: string;
}

export interface ActivityEntry extends ComponentEntry, TaskAttributes {
  /** What the manifest's `configChanges` names. */
  readonly declaredChanges: number;
  /** `ActivityInfo.getRealConfigChanged()`. */
  readonly handledChanges: number;
  readonly screenOrientation: ScreenOrientation;
  readonly translucent: boolean;
  readonly resumeWhilePausing: boolean;
  readonly allowsRestrictedResizability: boolean;
  readonly resizeable: boolean;
  readonly supportsPictureInPicture: boolean;
  readonly rotationAnimation: RotationAnimation | null;
}

/** What the installed apps declare for a class, if any does. */
export function findComponent<Kind extends 'activities' | 'services'>(
  packages: readonly AppPackage[],
  kind: Kind,
  target: unknown,
): AppPackage[Kind][number] | undefined {
  return packages.flatMap<AppPackage[Kind][number]>((pkg) => pkg[kind]).find(({ type }) => type === target);
}

/** `com.example.app.Counter` */
export function qualifiedName({ pkg, type }: ComponentEntry): string {
  return `${pkg.name}.${traceNameOf(type)}`;
}

/** `{com.example.app/com.example.app.Counter}`, as `ComponentName.toShortString()`. */
export function componentName(entry: ComponentEntry): string {
  return `{${entry.pkg.name}/${qualifiedName(entry)}}`;
}
