import type { InstanceSnapshot, ValueNode } from '../../trace/snapshot.ts';
import { describeFragments } from '../fragment-base/outline.ts';
import type { ActivityToken, LaunchRequest, Mail } from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import { type ActivityEntry, componentName } from '../ipc/package.ts';
import type { Bundle } from '../os/bundle.ts';
import { describeBundle } from '../os/parcel.ts';
import { touch } from '../os/tracing.ts';
import type { Configuration } from '../res/configuration.ts';
import type { View } from '../view/view.ts';
import type { NonConfigurationInstances } from './activity-host.ts';
import type { ActivityInstance } from './activity-instance.ts';
import { attempt } from './exceptions.ts';
import type { LifecycleState } from './transactions/lifecycle-path.ts';

/** The app's record of an activity. A relaunch reuses it, which is how state reaches the next instance. */
export class ActivityClientRecord {
  readonly token: ActivityToken;
  readonly traceLabel: string;
  readonly entry: ActivityEntry;
  intent: Intent;
  /** To be delivered just before the next resume. */
  mail: Mail;
  startsNotResumed: boolean;
  /** The configuration that the system last sent for this activity alone. */
  overrideConfig: Configuration;
  /** A change that came while it was paused, to be told after the next resume. */
  newConfig: Configuration | null = null;
  lastNonConfigurationInstances: NonConfigurationInstances | null = null;
  /** The old instance's window, while `recreate()` keeps it on screen. */
  pendingRemoveWindow: View | null = null;
  /** The relaunch under way is the app's own doing. */
  onlyLocalRequest = false;
  visibleFromServer = false;
  isTopResumed = false;
  reportedTopResumed = false;
  #instance: ActivityInstance | null = null;
  #lifecycleState: LifecycleState = 'PRE_ON_CREATE';
  #state: Bundle | null = null;
  #described: readonly ValueNode[] | null = null;

  constructor(token: ActivityToken, request: LaunchRequest) {
    this.token = token;
    this.traceLabel = token.traceLabel;
    this.entry = request.entry;
    this.intent = request.intent;
    this.mail = request.mail;
    this.startsNotResumed = request.notResumed;
    this.overrideConfig = request.config;
    this.state = request.state;
  }

  get instance(): ActivityInstance {
    if (!this.#instance) throw new Error(`${this.traceLabel} has no instance.`);
    return this.#instance;
  }

  set instance(instance: ActivityInstance | null) {
    this.#instance = instance;
    this.lifecycleState = 'PRE_ON_CREATE';
  }

  get lifecycleState(): LifecycleState {
    return this.#lifecycleState;
  }

  set lifecycleState(state: LifecycleState) {
    this.#lifecycleState = state;
    touch('apps');
  }

  /** The saved Bundle. Resuming drops it. */
  get state(): Bundle | null {
    return this.#state;
  }

  set state(state: Bundle | null) {
    this.#state = state;
    this.#described = state && describeBundle(state);
    touch('apps');
  }

  get paused(): boolean {
    return this.#lifecycleState !== 'ON_RESUME';
  }

  get stopped(): boolean {
    return this.paused && this.#lifecycleState !== 'ON_START' && this.#lifecycleState !== 'ON_PAUSE';
  }

  addMail({ results, intents }: Mail): void {
    this.mail = { results: [...this.mail.results, ...results], intents: [...this.mail.intents, ...intents] };
  }

  /** Runs app code, and turns what it throws into "Unable to `verb` activity". */
  attempt<T>(verb: string, body: () => T): T {
    const prefix = verb === 'start' || verb === 'instantiate' ? 'ComponentInfo' : '';
    return attempt(() => `${verb} activity ${prefix}${componentName(this.entry)}`, body);
  }

  snapshot(): InstanceSnapshot {
    return {
      token: this.token.id,
      label: this.#instance?.traceLabel ?? null,
      state: this.#lifecycleState,
      savedState: this.#described,
      retained: this.#instance?.describeRetained() ?? [],
      fragments: this.#instance ? describeFragments(this.#instance.activity) : [],
    };
  }
}
