import type { Labelled } from '../../trace/events.ts';
import type { Bundle } from '../os/bundle.ts';
import type { Rotation } from '../platform/models.ts';
import type { Configuration } from '../res/configuration.ts';
import type { Intent } from './intent.ts';
import type { ActivityEntry, ComponentEntry } from './package.ts';

/** Names one activity record in the system, the app and the window manager alike. It outlives a relaunch. */
export interface ActivityToken extends Labelled {
  readonly id: number;
}

export interface ResultInfo {
  readonly requestCode: number;
  /** The platform fragment that asked, if it was not the activity. */
  readonly resultWho?: string;
  readonly resultCode: number;
  readonly data: Intent | null;
}

/** What is handed to an activity just before it resumes. */
export interface Mail {
  readonly results: readonly ResultInfo[];
  readonly intents: readonly Intent[];
}

export const NO_MAIL: Mail = { results: [], intents: [] };

export interface LaunchRequest {
  readonly entry: ActivityEntry;
  readonly intent: Intent;
  /** The activity's own configuration, and its process's. */
  readonly config: Configuration;
  readonly processConfig: Configuration;
  readonly state: Bundle | null;
  readonly mail: Mail;
  readonly notResumed: boolean;
}

export interface RelaunchRequest {
  readonly changes: number;
  readonly config: Configuration | null;
  readonly processConfig: Configuration | null;
  readonly mail: Mail;
  readonly notResumed: boolean;
}

export interface PauseRequest {
  readonly finishing: boolean;
  readonly userLeaving: boolean;
  /** The system is not waiting for `activityPaused`. */
  readonly dontReport: boolean;
  /** The system has just put it in picture-in-picture. */
  readonly autoEnteringPip?: boolean;
}

/** The one-way calls that every level makes into an app. */
export interface IApplicationThread {
  bindApplication(config: Configuration, rotation: Rotation): void;
  scheduleCreateService(entry: ComponentEntry): void;
  scheduleServiceArgs(entry: ComponentEntry, intent: Intent | null, startId: number): void;
  scheduleStopService(entry: ComponentEntry): void;
  scheduleRegisteredReceiver(intent: Intent): void;
  onDisplayEvent(rotation: Rotation): void;
}

/** One call per order: the direct delivery style. */
export interface IDirectCalls {
  scheduleLaunchActivity(token: ActivityToken, request: LaunchRequest): void;
  scheduleRelaunchActivity(token: ActivityToken, request: RelaunchRequest): void;
  scheduleResumeActivity(token: ActivityToken): void;
  schedulePauseActivity(token: ActivityToken, request: PauseRequest): void;
  scheduleStopActivity(token: ActivityToken, keepShown: boolean): void;
  scheduleDestroyActivity(token: ActivityToken, finishing: boolean): void;
  scheduleWindowVisibility(token: ActivityToken, show: boolean): void;
  scheduleSleeping(token: ActivityToken, sleeping: boolean): void;
  scheduleSendResult(token: ActivityToken, results: readonly ResultInfo[]): void;
  scheduleNewIntent(token: ActivityToken, intents: readonly Intent[]): void;
  scheduleConfigurationChanged(config: Configuration): void;
  scheduleActivityConfigurationChanged(token: ActivityToken): void;
}
