import type { Intent } from '../ipc/intent.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { type ActivityRecord, RESULT_CANCELED, type ResultTarget } from './activity-record.ts';

const DESTROY_TIMEOUT = 10_000;
const MOST_FAILED_LAUNCHES = 2;

/** Ends instances, and takes records out of the back stack. */
export class ActivityFinisher {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  finishActivity(r: ActivityRecord, resultCode: number, data: Intent | null, deferResume = false): void {
    if (r.finishing) return;
    const wasVisible = r.visible;
    r.makeFinishing();
    this.am.updateFocusedApp();
    this.finishActivityResults(r, resultCode, data);
    this.am.visibility.setVisible(r, false);
    if (r.state === 'RESUMED') {
      this.am.stack.startPausing(r);
    } else if (r.state !== 'PAUSING') {
      this.destroyActivity(r);
      if (!deferResume) this.resumeWhatIsLeft(wasVisible);
    }
  }

  /** Finishes them in this order, and resumes none of them on the way. The caller resumes what is left. */
  finishAll(records: readonly ActivityRecord[]): void {
    for (const r of records) this.finishActivity(r, RESULT_CANCELED, null, true);
  }

  finishAndResume(records: readonly ActivityRecord[]): void {
    const uncovers = records.some((r) => r.visible) && !records.some((r) => r.isState('RESUMED', 'PAUSING'));
    this.finishAll(records);
    this.resumeWhatIsLeft(uncovers);
  }

  /** A result waits for its receiver's next resume, unless it may go `atOnce` to one that is resumed. */
  sendResult(
    { record, requestCode, resultWho }: ResultTarget,
    resultCode: number,
    data: Intent | null,
    atOnce: boolean,
  ): void {
    const result = { requestCode, resultWho, resultCode, data };
    if (atOnce && record.state === 'RESUMED') this.am.delivery.result(record, result);
    else record.addResult(result);
  }

  /** An activity that finished on top is destroyed only after the next one has come up. */
  completeFinishing(r: ActivityRecord): void {
    r.state = 'STOPPING';
    this.am.stopper.addToStopping(r);
  }

  /** Unless it is finishing, the record stays, and is given a new instance when it is next needed. */
  destroyActivity(r: ActivityRecord): void {
    const { app } = r;
    this.am.delivery.destroy(r);
    this.detach(r);
    if (r.finishing && app) {
      r.app = app;
      r.state = 'DESTROYING';
      this.am.handler.send('Activity.DESTROY_TIMEOUT', () => this.onDestroyTimeout(r), {
        delay: DESTROY_TIMEOUT,
        about: r,
      });
    } else if (r.finishing) {
      this.removeFromHistory(r);
    }
  }

  removeFromHistory(r: ActivityRecord): void {
    this.am.handler.remove('Activity.DESTROY_TIMEOUT', r);
    this.finishActivityResults(r, RESULT_CANCELED, null);
    this.detach(r);
    this.am.tasks.remove(r);
    this.am.recents.onActivityRemoved(r.task);
    if (r.task.activities.length === 0) this.am.pictureInPicture.onTaskEmptied(r.task);
    this.am.processes.updateOomAdj();
  }

  /** A record outlives its process only if it has saved. */
  keepsRecordAfterDeath(r: ActivityRecord): boolean {
    const { haveState, finishing, launchCount } = r;
    const keep = r.isHome || (haveState && !finishing && launchCount <= MOST_FAILED_LAUNCHES);
    decide('record-after-death', r, { outcome: keep ? 'keep' : 'remove', haveState, finishing });
    if (!keep && !finishing)
      Log.w(this.am.logTag, `Force removing ActivityRecord{${r.traceLabel}}: app died, no saved state`);
    return keep;
  }

  /** Leaves the record without an instance, and nothing waiting on one. */
  detach(r: ActivityRecord): void {
    r.app = null;
    r.state = 'DESTROYED';
    r.configChangeFlags = 0;
    r.forceNewConfig = false;
    r.sleeping = false;
    r.window.pendingRelaunches = 0;
    r.window.reportedVisible = false;
    this.am.stack.forget(r);
    this.am.stopper.forget(r);
  }

  private finishActivityResults(r: ActivityRecord, resultCode: number, data: Intent | null): void {
    if (r.resultTo) this.sendResult(r.resultTo, resultCode, data, this.am.facts.resumedCallerHearsAtOnce);
    r.resultTo = null;
  }

  private resumeWhatIsLeft(uncovered: boolean): void {
    this.am.stack.resumeTopActivity();
    if (uncovered) this.am.visibility.ensureActivitiesVisible(null);
  }

  private onDestroyTimeout(r: ActivityRecord): void {
    Log.w(this.am.logTag, `Activity destroy timeout for ActivityRecord{${r.traceLabel}}`);
    this.removeFromHistory(r);
  }
}

traceCalls(ActivityFinisher, 'ActivityFinisher', [
  'finishActivity',
  'completeFinishing',
  'destroyActivity',
  'removeFromHistory',
]);
