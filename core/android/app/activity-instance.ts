import { ScenarioError } from '../../common/errors.ts';
import { traceNameOf } from '../../trace/class-name.ts';
import type { ActivityToken, Mail } from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import { componentName } from '../ipc/package.ts';
import type { Bundle } from '../os/bundle.ts';
import { SuperNotCalledException } from '../os/exceptions.ts';
import { hook } from '../os/java-class.ts';
import { callback, labelOf } from '../os/tracing.ts';
import type { Facts } from '../platform/facts.ts';
import { Configuration } from '../res/configuration.ts';
import type { Resources } from '../res/resources.ts';
import { PhoneWindow, type WindowCallback } from '../view/phone-window.ts';
import type { Activity } from './activity.ts';
import type { ActivityClientRecord } from './activity-client-record.ts';
import { ActivityHost, type NonConfigurationInstances, objectsIn } from './activity-host.ts';
import type { ActivityThread } from './activity-thread.ts';
import { OnBackInvokedDispatcher } from './back-invoked-dispatcher.ts';
import { attachBaseContext, baseOf, Context } from './context.ts';
import { Stage } from './fragment/fragment-record.ts';
import { type ActivityLifecycleCallbacks, dispatchActivity } from './lifecycle-callbacks.ts';
import { messages } from './messages.ts';
import { WindowMode } from './window-mode.ts';

const instances = new WeakMap<object, ActivityInstance>();

export function instanceOf(activity: Activity): ActivityInstance {
  const instance = instances.get(activity);
  if (!instance) throw new ScenarioError(messages.notAttached(activity.constructor.name));
  return instance;
}

export function isAttached(activity: Activity): boolean {
  return instances.has(activity);
}

export function labelOfActivity(activity: object): string {
  return instances.get(activity)?.traceLabel ?? activity.constructor.name;
}

export function isDestroyedActivity(value: object): boolean {
  return instances.get(value)?.destroyed ?? false;
}

/** The framework's half of one Activity object: its private state, and the calls into it. */
export class ActivityInstance {
  readonly activity: Activity;
  readonly thread: ActivityThread;
  readonly record: ActivityClientRecord;
  readonly token: ActivityToken;
  readonly traceLabel: string;
  readonly resources: Resources;
  readonly window: PhoneWindow;
  readonly mode: WindowMode;
  readonly host: ActivityHost;
  readonly backDispatcher: OnBackInvokedDispatcher = new OnBackInvokedDispatcher();
  lifecycleCallbacks: readonly ActivityLifecycleCallbacks[] = [];
  /** The configuration that it was created in or last told of. */
  currentConfig: Configuration;
  lastNonConfigurationInstances: NonConfigurationInstances | null;
  result: { resultCode: number; data: Intent | null } = { resultCode: 0, data: null };
  /** Set by the inherited callbacks, which is how a missing call to `super` is noticed. */
  called = false;
  finished = false;
  destroyed = false;
  changingConfigurations = false;
  configChangeFlags = 0;
  windowAdded = false;
  stopped = false;

  constructor(activity: Activity, thread: ActivityThread, record: ActivityClientRecord) {
    const name = traceNameOf(record.entry.type);
    this.activity = activity;
    this.thread = thread;
    this.record = record;
    this.token = record.token;
    this.traceLabel = `${name}#${thread.process.kernel.nextSerial(`instance of ${name}`)}`;
    this.currentConfig = thread.configuration.configurationFor(record);
    this.mode = new WindowMode(this, this.currentConfig);
    this.resources = thread.configuration.resourcesFor(record);
    this.lastNonConfigurationInstances = record.lastNonConfigurationInstances;
    this.window = new PhoneWindow(activity, this.windowCallback());
    this.host = new ActivityHost(activity);
    instances.set(activity, this);
    attachBaseContext(activity, { thread, resources: this.resources, token: record.token });
  }

  attach(): void {
    const base = new Context();
    attachBaseContext(base, baseOf(this.activity));
    this.callIfOverridden('attachBaseContext', () => this.activity.attachBaseContext(base));
  }

  performCreate(state: Bundle | null): void {
    dispatchActivity('Pre', 'Created', this.activity, state);
    this.callWithSuper('onCreate', () => this.activity.onCreate(state), { savedState: state !== null });
    this.host.fragments.dispatchMoveToState(Stage.ACTIVITY_CREATED);
    dispatchActivity('Post', 'Created', this.activity, state);
  }

  performStart(): void {
    dispatchActivity('Pre', 'Started', this.activity);
    this.stopped = false;
    this.host.fragments.noteStateNotSaved();
    this.host.fragments.executePendingTransactions();
    this.callWithSuper('onStart', () => this.activity.onStart());
    this.host.fragments.dispatchMoveToState(Stage.STARTED);
    dispatchActivity('Post', 'Started', this.activity);
  }

  /** Does nothing unless it has been stopped. */
  performRestart(andStart: boolean): void {
    this.host.fragments.noteStateNotSaved();
    if (!this.stopped) return;
    this.stopped = false;
    this.callWithSuper('onRestart', () => this.activity.onRestart());
    if (andStart) this.performStart();
  }

  performRestoreInstanceState(state: Bundle): void {
    this.call('onRestoreInstanceState', () => this.activity.onRestoreInstanceState(state));
  }

  performPostCreate(state: Bundle | null): void {
    this.requireSuper('onPostCreate', () =>
      this.callIfOverridden('onPostCreate', () => this.activity.onPostCreate(state)),
    );
  }

  performResume(): void {
    dispatchActivity('Pre', 'Resumed', this.activity);
    this.performRestart(true);
    this.host.fragments.executePendingTransactions();
    this.lastNonConfigurationInstances = null;
    this.callWithSuper('onResume', () => this.activity.onResume());
    this.host.fragments.dispatchMoveToState(Stage.RESUMED);
    this.requireSuper('onPostResume', () =>
      this.callIfOverridden('onPostResume', () => this.activity.onPostResume()),
    );
    dispatchActivity('Post', 'Resumed', this.activity);
  }

  performTopResumedActivityChanged(onTop: boolean): void {
    this.callIfOverridden('onTopResumedActivityChanged', () =>
      this.activity.onTopResumedActivityChanged(onTop),
    );
  }

  performMultiWindowModeChanged(on: boolean, config: Configuration): void {
    this.host.fragments.dispatch(
      'onMultiWindowModeChanged',
      (it) => it.onMultiWindowModeChanged(on, config),
      true,
    );
    this.callIfOverridden('onMultiWindowModeChanged', () =>
      this.activity.onMultiWindowModeChanged(on, config),
    );
  }

  performPictureInPictureModeChanged(on: boolean, config: Configuration): void {
    this.host.fragments.dispatch(
      'onPictureInPictureModeChanged',
      (it) => it.onPictureInPictureModeChanged(on, config),
      true,
    );
    this.callIfOverridden('onPictureInPictureModeChanged', () =>
      this.activity.onPictureInPictureModeChanged(on, config),
    );
  }

  performUserLeaving(): void {
    if (this.thread.facts.asksForPictureInPicture)
      this.callIfOverridden('onPictureInPictureRequested', () => this.activity.onPictureInPictureRequested());
    this.callIfOverridden('onUserLeaveHint', () => this.activity.onUserLeaveHint());
  }

  performBackPressed(): void {
    this.callIfOverridden('onBackPressed', () => this.activity.onBackPressed());
  }

  performPause(): void {
    dispatchActivity('Pre', 'Paused', this.activity);
    this.host.fragments.dispatchMoveToState(Stage.STARTED);
    this.callWithSuper('onPause', () => this.activity.onPause());
    dispatchActivity('Post', 'Paused', this.activity);
  }

  performSaveInstanceState(outState: Bundle): void {
    dispatchActivity('Pre', 'SaveInstanceState', this.activity, outState);
    this.call('onSaveInstanceState', () => this.activity.onSaveInstanceState(outState));
    dispatchActivity('Post', 'SaveInstanceState', this.activity, outState);
  }

  performStop(): void {
    if (this.stopped) return;
    dispatchActivity('Pre', 'Stopped', this.activity);
    this.host.fragments.dispatchMoveToState(Stage.ACTIVITY_CREATED);
    this.callWithSuper('onStop', () => this.activity.onStop());
    this.stopped = true;
    dispatchActivity('Post', 'Stopped', this.activity);
  }

  retainNonConfigurationInstances(): NonConfigurationInstances {
    const method = 'onRetainNonConfigurationInstance';
    return this.host.retain(
      this.callIfOverridden(method, () => this.activity.onRetainNonConfigurationInstance()),
    );
  }

  performDestroy(): void {
    dispatchActivity('Pre', 'Destroyed', this.activity);
    this.destroyed = true;
    this.host.fragments.dispatchDestroy();
    this.callWithSuper('onDestroy', () => this.activity.onDestroy());
    dispatchActivity('Post', 'Destroyed', this.activity);
  }

  performConfigurationChanged(config: Configuration): void {
    this.callWithSuper('onConfigurationChanged', () =>
      this.activity.onConfigurationChanged(new Configuration(config)),
    );
    this.currentConfig = config;
    this.configChangeFlags = 0;
  }

  /** New intents come before results. */
  deliver({ intents, results }: Mail): void {
    if (intents.length + results.length > 0) this.host.fragments.noteStateNotSaved();
    for (const intent of intents) this.call('onNewIntent', () => this.activity.onNewIntent(intent));
    for (const { resultWho, requestCode, resultCode, data } of results) {
      if (resultWho) this.host.deliverResult(resultWho, requestCode, resultCode, data);
      else this.call('onActivityResult', () => this.activity.onActivityResult(requestCode, resultCode, data));
    }
  }

  /** What this instance would hand on in a relaunch, or has been handed, for the State panel. */
  describeRetained(): string[] {
    const inTransit = this.record.lastNonConfigurationInstances ?? this.lastNonConfigurationInstances;
    const held = this.host.retainedObjects();
    const objects = inTransit ? [...held, ...objectsIn(inTransit)] : held;
    if (objects.length === 0) return [];
    return [...new Set(objects)].map((object) => labelOf(object) ?? object.constructor?.name ?? 'Object');
  }

  /** Refuses a call on a level that lacks the fact. */
  requireApi(fact: keyof Facts, call: string): void {
    if (!this.thread.facts[fact])
      throw new ScenarioError(messages.tooNew(call, fact, this.thread.process.kernel.api));
  }

  /** A destroyed instance hears only that its window has gone. */
  private windowCallback(): WindowCallback {
    const { activity } = this;
    const ifAlive = (method: string, body: () => void): void => {
      if (!this.destroyed) this.callIfOverridden(method, body);
    };
    return {
      onAttachedToWindow: () => ifAlive('onAttachedToWindow', () => activity.onAttachedToWindow()),
      onWindowFocusChanged: (has) =>
        ifAlive('onWindowFocusChanged', () => activity.onWindowFocusChanged(has)),
      onDetachedFromWindow: () =>
        this.callIfOverridden('onDetachedFromWindow', () => activity.onDetachedFromWindow()),
    };
  }

  private call(method: string, body: () => void, details?: { savedState: boolean }): void {
    this.thread.process.main.component = this.activity;
    callback(this.activity, 'Activity', method, body, details);
  }

  /** The lesser callbacks show in the trace only where the app has a use for them. */
  private callIfOverridden<T>(method: string, body: () => T): T {
    this.thread.process.main.component = this.activity;
    return hook(this.activity, 'Activity', method, body);
  }

  private callWithSuper(method: string, body: () => void, details?: { savedState: boolean }): void {
    this.requireSuper(method, () => this.call(method, body, details));
  }

  private requireSuper(method: string, body: () => void): void {
    this.called = false;
    body();
    if (this.called) return;
    const { entry } = this.record;
    const name = method === 'onConfigurationChanged' ? traceNameOf(entry.type) : componentName(entry);
    throw new SuperNotCalledException(`Activity ${name} did not call through to super.${method}()`);
  }
}
