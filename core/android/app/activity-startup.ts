import { type Mail, NO_MAIL } from '../ipc/application-thread.ts';
import { FRAME } from '../ipc/transitions.ts';
import { traceCalls } from '../os/tracing.ts';
import { SizeConfigurationBuckets } from '../res/size-buckets.ts';
import { Activity } from './activity.ts';
import type { ActivityClientRecord } from './activity-client-record.ts';
import { ActivityInstance } from './activity-instance.ts';
import type { ActivityThread } from './activity-thread.ts';

/** The way up: create, start, restore, resume. */
export class ActivityStartup {
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  /** A transaction names the steps that follow. A direct call has to take them all itself. */
  handleLaunchActivity(r: ActivityClientRecord): void {
    const { activityClient, configuration, facts, pkg } = this.thread;
    configuration.applyPendingConfiguration();
    this.performLaunchActivity(r);
    if (facts.filtersSizeChanges) {
      activityClient.reportSizeConfigurations(r.token, SizeConfigurationBuckets.from(pkg.resources));
    }
    if (facts.delivery === 'transaction') return;

    const launchState = r.state;
    this.handleResumeActivity(r, !r.startsNotResumed);
    if (!r.startsNotResumed || r.instance.finished) return;
    this.thread.shutdown.performPauseActivityIfNeeded(r);
    if (facts.savesStateBeforePause) r.state = launchState;
  }

  performLaunchActivity(r: ActivityClientRecord): void {
    const activity = r.attempt('instantiate', () => new r.entry.type() as Activity);
    r.instance = new ActivityInstance(activity, this.thread, r);
    r.lastNonConfigurationInstances = r.newConfig = null;
    this.thread.activities.set(r.token, r);
    r.attempt('start', () => {
      r.instance.attach();
      r.instance.performCreate(r.state);
      r.lifecycleState = 'ON_CREATE';
      if (this.thread.facts.delivery === 'direct') this.handleStartActivity(r);
    });
  }

  /** The first start of an instance also restores it. */
  handleStartActivity(r: ActivityClientRecord): void {
    const { instance } = r;
    if (instance.finished || !r.stopped) return;
    const first = r.lifecycleState === 'ON_CREATE';
    instance.performStart();
    r.lifecycleState = 'ON_START';
    r.visibleFromServer = true;

    // Only a direct launch looks again, between the steps, at whether the activity has finished.
    const goesOn = (): boolean => first && !(instance.finished && this.thread.facts.delivery === 'direct');
    if (goesOn() && r.state) instance.performRestoreInstanceState(r.state);
    if (goesOn()) instance.performPostCreate(r.state);
  }

  performRestartActivity(r: ActivityClientRecord, andStart: boolean): void {
    if (r.lifecycleState !== 'ON_STOP') return;
    r.instance.performRestart(andStart);
    if (andStart) r.lifecycleState = 'ON_START';
  }

  /** The window is added only now, after `onResume`. */
  handleResumeActivity(r: ActivityClientRecord, report: boolean): void {
    const { activityClient, configuration, handler, shutdown } = this.thread;
    if (r.paused && !r.instance.finished) this.performResumeActivity(r);
    if (!r.instance.finished) {
      this.addWindow(r);
      shutdown.cleanUpPendingRemoveWindow(r);
      if (r.newConfig) configuration.performActivityConfigurationChanged(r, r.newConfig);
      r.newConfig = null;
      r.visibleFromServer = true;
    }
    r.onlyLocalRequest = false;
    handler.remove('ActivityThread.Idler', r);
    handler.send('ActivityThread.Idler', () => activityClient.activityIdle(r.token), {
      delay: FRAME,
      about: r,
    });
    if (report && !r.instance.finished && !this.thread.facts.sendsStateWithPause)
      activityClient.activityResumed(r.token);
  }

  performResumeActivity(r: ActivityClientRecord): void {
    const { instance, mail } = r;
    r.mail = NO_MAIL;
    r.attempt('resume', () => {
      instance.deliver(mail);
      instance.performResume();
      r.state = null;
      r.lifecycleState = 'ON_RESUME';
      this.reportTopResumed(r, r.isTopResumed);
    });
  }

  /** An activity is never resumed while it gets a result or a new intent, so it may be paused for the moment. */
  deliverMail(r: ActivityClientRecord, mail: Mail, pauseIfResumed: boolean): void {
    const interrupt = pauseIfResumed && !r.paused;
    if (interrupt) r.instance.performPause();
    r.instance.deliver(mail);
    if (interrupt) r.instance.performResume();
  }

  handleTopResumedActivityChanged(r: ActivityClientRecord, onTop: boolean): void {
    r.isTopResumed = onTop;
    if (!r.paused) this.reportTopResumed(r, onTop);
  }

  reportTopResumed(r: ActivityClientRecord, onTop: boolean): void {
    if (r.reportedTopResumed === onTop) return;
    r.reportedTopResumed = onTop;
    r.instance.performTopResumedActivityChanged(onTop);
  }

  private addWindow({ instance, token, entry }: ActivityClientRecord): void {
    if (instance.windowAdded) return;
    instance.windowAdded = true;
    this.thread.windows.addView(instance.window.getDecorView(), {
      type: entry.pkg.stock ? 'home' : 'activity',
      title: instance.traceLabel,
      token,
      attributes: instance.window.getAttributes(),
      onBackPressed: () => this.handleBack(instance),
    });
  }

  /** Predictive back passes over `onBackPressed`, whatever the app has overridden. */
  private handleBack(instance: ActivityInstance): void {
    const { facts, pkg } = this.thread;
    if (facts.callsOnBackPressed || pkg.stock) instance.performBackPressed();
    else
      instance.backDispatcher.onBackInvoked(() => Activity.prototype.onBackPressed.call(instance.activity));
  }
}

traceCalls(ActivityStartup, 'ActivityStartup', [
  'handleLaunchActivity',
  'performLaunchActivity',
  'handleStartActivity',
  'performRestartActivity',
  'handleResumeActivity',
  'performResumeActivity',
  'deliverMail',
  'handleTopResumedActivityChanged',
]);
