import { traceNameOf } from '../../trace/class-name.ts';
import type { RecordSnapshot, ValueNode, WindowingMode } from '../../trace/snapshot.ts';
import type { PictureInPictureArgs } from '../ipc/activity-manager.ts';
import type { ResultInfo } from '../ipc/application-thread.ts';
import { type ActivityToken, type Mail, NO_MAIL } from '../ipc/application-thread.ts';
import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import type { Bundle } from '../os/bundle.ts';
import { describeBundle } from '../os/parcel.ts';
import { touch } from '../os/tracing.ts';
import type { Configuration } from '../res/configuration.ts';
import type { SizeConfigurationBuckets } from '../res/size-buckets.ts';
import { AppWindowToken } from '../wm/app-window-token.ts';
import type { WindowManagerService } from '../wm/window-manager-service.ts';
import type { ProcessRecord } from './process-record.ts';
import type { Task } from './task.ts';

export type ActivityState =
  | 'INITIALIZING'
  | 'STARTED'
  | 'RESUMED'
  | 'PAUSING'
  | 'PAUSED'
  | 'STOPPING'
  | 'STOPPED'
  | 'DESTROYING'
  | 'DESTROYED';

export const RESULT_CANCELED = 0;

/** The activity that is waiting for another's result. */
export interface ResultTarget {
  readonly record: ActivityRecord;
  readonly requestCode: number;
  readonly resultWho?: string;
}

/** The system's record of one entry in the back stack. Instances come and go; it stays. */
export class ActivityRecord {
  readonly token: ActivityToken;
  readonly traceLabel: string;
  readonly entry: ActivityEntry;
  readonly intent: Intent;
  /** Only picture-in-picture moves a record to another task. */
  task: Task;
  readonly window: AppWindowToken;
  /** The process that holds its instance, if there is one. */
  app: ProcessRecord | null = null;
  /** It has resumed and its main thread has since run out of work. */
  idle = false;
  sleeping = false;
  launchedFromHome = false;
  /** Launches since it last saved, to catch one that dies every time. */
  launchCount = 0;
  /** False while it runs with nothing saved: if its process dies then, it is lost. */
  haveState = true;
  /** Changes that call for a relaunch that has not been sent yet. */
  configChangeFlags = 0;
  /** Its instance is to be replaced at the next check, even if nothing has changed. */
  forceNewConfig = false;
  sizeBuckets: SizeConfigurationBuckets | null = null;
  resultTo: ResultTarget | null = null;
  mail: Mail = NO_MAIL;
  /** The mode that it was launched in or last told of, on levels that tell it apart from the configuration. */
  reportedMode: WindowingMode = 'fullscreen';
  pictureInPictureArgs: PictureInPictureArgs = {};
  /** Its last pause was the user's leaving for another task, in which it may still enter picture-in-picture. */
  pausedForTaskSwitch = false;
  #state: ActivityState = 'INITIALIZING';
  #visible = false;
  #finishing = false;
  #configuration: Configuration;
  #icicle: Bundle | null = null;
  #described: readonly ValueNode[] | null = null;

  constructor(id: number, entry: ActivityEntry, intent: Intent, task: Task, wm: WindowManagerService) {
    this.traceLabel = traceNameOf(entry.type);
    this.token = { id, traceLabel: this.traceLabel };
    this.entry = entry;
    this.intent = intent;
    this.task = task;
    this.window = new AppWindowToken(this.token, entry, task.container, wm);
    this.#configuration = wm.tree.configuration;
  }

  get state(): ActivityState {
    return this.#state;
  }

  set state(state: ActivityState) {
    this.#state = state;
    touch('system');
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
    touch('system');
  }

  get finishing(): boolean {
    return this.#finishing;
  }

  /** The configuration last reported to it. */
  get configuration(): Configuration {
    return this.#configuration;
  }

  set configuration(configuration: Configuration) {
    if (configuration === this.#configuration) return;
    this.#configuration = configuration;
    touch('system');
  }

  /** The saved state, under Android's own name for it. */
  get icicle(): Bundle | null {
    return this.#icicle;
  }

  get isHome(): boolean {
    return this.entry.pkg.stock;
  }

  get isNoHistory(): boolean {
    return this.entry.noHistory || this.intent.hasFlag(Intent.FLAG_ACTIVITY_NO_HISTORY);
  }

  /** Its instance can go without loss: it is out of sight and has saved. */
  get isDestroyable(): boolean {
    return this.#state === 'STOPPED' && this.haveState && !this.#visible;
  }

  isState(...states: ActivityState[]): boolean {
    return states.includes(this.#state);
  }

  makeFinishing(): void {
    this.#finishing = true;
    touch('system');
  }

  setSavedState(state: Bundle | null): void {
    if (state === null && !this.haveState) return;
    this.#icicle = state;
    this.#described = state && describeBundle(state);
    this.haveState = state !== null;
    if (state) this.launchCount = 0;
    touch('system');
  }

  addResult(result: ResultInfo): void {
    this.mail = { ...this.mail, results: [...this.mail.results, result] };
  }

  /** Hands over the results and intents that have been waiting for it. */
  takeMail(): Mail {
    const { mail } = this;
    this.mail = NO_MAIL;
    return mail;
  }

  snapshot(topResumed: boolean): RecordSnapshot {
    return {
      token: this.token.id,
      name: this.traceLabel,
      process: this.entry.processName,
      task: this.task.id,
      state: this.#state,
      visible: this.#visible,
      finishing: this.#finishing,
      configSeq: this.#configuration.seq,
      override: this.window.describeOverride(),
      overrideCause: this.window.overrideCause,
      topResumed,
      savedState: this.#described,
    };
  }
}
