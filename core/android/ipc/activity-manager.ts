import type { CrashSnapshot } from '../../trace/snapshot.ts';
import type { Bundle } from '../os/bundle.ts';
import type { Configuration } from '../res/configuration.ts';
import type { LocaleList } from '../res/locale-list.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';
import type { SizeConfigurationBuckets } from '../res/size-buckets.ts';
import type { ActivityToken } from './application-thread.ts';
import type { Intent } from './intent.ts';
import type { ComponentEntry } from './package.ts';

export interface PictureInPictureArgs {
  readonly aspectRatio?: number;
  readonly autoEnter?: boolean;
}

/** How an app starts and finishes activities, and asks about its tasks. The caller waits for each answer. */
export interface IActivityTasks {
  /** False if no declared activity answers to the intent. A `requestCode` below 0 asks for no result. */
  startActivity(
    caller: ActivityToken | null,
    intent: Intent,
    requestCode: number,
    resultWho?: string,
  ): boolean;
  /** Returns how many were started. It stops at the first that no activity answers to. */
  startActivities(caller: ActivityToken | null, intents: readonly Intent[]): number;
  /** With `withTask`, a root activity takes its whole task with it. */
  finishActivity(token: ActivityToken, resultCode: number, data: Intent | null, withTask?: boolean): void;
  finishActivityAffinity(token: ActivityToken): void;
  finishSubActivity(token: ActivityToken, requestCode: number): void;
  releaseActivityInstance(token: ActivityToken): boolean;
  /** Moves a launcher activity's task back, or returns false to have the activity finish. */
  onBackPressed(token: ActivityToken): boolean;
  moveActivityTaskToBack(token: ActivityToken, nonRoot: boolean): boolean;
  /** -1 if it is in no task or, with `onlyRoot`, is not the root. */
  getTaskForActivity(token: ActivityToken, onlyRoot: boolean): number;
  getCallingPackage(token: ActivityToken): string | null;
  getCallingActivity(token: ActivityToken): ComponentEntry | null;
}

/** All that an app tells and asks the system about its activities. */
export interface IActivityClient extends IActivityTasks {
  setRequestedOrientation(token: ActivityToken, orientation: ScreenOrientation): void;
  getRequestedOrientation(token: ActivityToken): ScreenOrientation;
  activityResumed(token: ActivityToken): void;
  activityIdle(token: ActivityToken): void;
  activityPaused(token: ActivityToken, state: Bundle | null): void;
  activityStopped(token: ActivityToken, state: Bundle | null): void;
  activityDestroyed(token: ActivityToken): void;
  activityRelaunched(token: ActivityToken): void;
  enterPictureInPictureMode(token: ActivityToken, args: PictureInPictureArgs): boolean;
  setPictureInPictureParams(token: ActivityToken, args: PictureInPictureArgs): void;
  activityTopResumedStateLost(): void;
  reportSizeConfigurations(token: ActivityToken, sizes: SizeConfigurationBuckets): void;
}

/** The same for the process itself, its services and its receivers. */
export interface IActivityManager {
  attachApplication(): void;
  handleApplicationCrash(crash: CrashSnapshot): void;
  updateConfiguration(values: Configuration): void;
  setApplicationLocales(locales: LocaleList): void;
  getApplicationLocales(): LocaleList;
  startService(intent: Intent): boolean;
  stopService(intent: Intent): boolean;
  serviceDoneExecuting(entry: ComponentEntry, sticky: boolean): void;
  setServiceForeground(entry: ComponentEntry, foreground: boolean): void;
  registerReceiver(actions: readonly string[]): void;
}
