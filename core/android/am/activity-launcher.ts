import { NO_MAIL } from '../ipc/application-thread.ts';
import { parcelCopy } from '../os/parcel.ts';
import { traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { ProcessRecord } from './process-record.ts';

/** Gives a record an instance, starting its process first if need be. */
export class ActivityLauncher {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  /** If the process has to be started, `attachApplication` comes back to the record. */
  startSpecificActivity(r: ActivityRecord, andResume: boolean): void {
    const app = this.am.processes.obtain(r.entry);
    if (app.attached) this.realStartActivity(r, app, andResume);
  }

  realStartActivity(r: ActivityRecord, app: ProcessRecord, andResume: boolean): void {
    const { configuration, facts, stack, visibility, wm } = this.am;
    visibility.setVisible(r, true);
    // The display turns first, so the new instance is born in the orientation that it asked for.
    if (andResume) configuration.ensureVisibilityAndConfig(r, facts.settlesVisibilityFirst);
    wm.cover.awaitApp(r.window, 0);

    if (r.launchCount++ === 0 && !r.icicle) wm.appOrientation.warnIfIgnored(r.window, 'manifest-declared');
    app.addActivity(r);
    const processConfig = configuration.takeForProcess(app);
    r.configuration = configuration.resolveFor(r);
    r.reportedMode = r.task.windowingMode;
    this.am.processes.updateOomAdj();
    this.am.delivery.launch(r, {
      entry: r.entry,
      intent: r.intent.parcelled(),
      config: r.configuration,
      processConfig,
      state: r.icicle && parcelCopy(r.icicle),
      mail: andResume ? r.takeMail() : NO_MAIL,
      notResumed: !andResume,
    });

    if (andResume) {
      stack.markResumed(r);
      stack.completeResume(r);
      if (facts.settlesVisibilityFirst) visibility.ensureActivitiesVisible(null);
    } else {
      r.state = facts.stopsVisibleActivities ? 'STOPPED' : 'PAUSED';
    }
  }
}

traceCalls(ActivityLauncher, 'ActivityLauncher', ['startSpecificActivity', 'realStartActivity']);
