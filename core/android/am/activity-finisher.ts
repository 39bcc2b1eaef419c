import type { Intent } from '../ipc/intent.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { type ActivityRecord, RESULT_CANCELED } from './activity-record.ts';

const DESTROY_TIMEOUT = 10_000;
const MOST_FAILED_LAUNCHES = 2;

/** Ends instances, and takes records out of the back stack. */
export class ActivityFinisher {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  finishActivity(r: ActivityRecord, resultCode: number, data: Intent | null): void {
    if (r.finishing) return;
    r.makeFinishing();
    this.sendResult(r, resultCode, data);
    const wasVisible = r.visible;
    this.am.visibility.setVisible(r, false);
    if (r === this.am.stack.resumed) {
      this.am.stack.startPausing(r);
    } else if (r.state !== 'PAUSING') {
      this.destroyActivity(r);
      this.am.stack.resumeTopActivity();
      if (wasVisible) this.am.visibility.ensureActivitiesVisible(null);
    }
  }

  /** `records` are top first. The top one goes last, so that none of the others is resumed on the way. */
  finishAll(records: readonly ActivityRecord[]): void {
    for (const r of [...records].reverse()) this.finishActivity(r, RESULT_CANCELED, null);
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
    this.sendResult(r, RESULT_CANCELED, null);
    this.detach(r);
    this.am.tasks.remove(r);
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
    r.sleeping = false;
    r.window.pendingRelaunches = 0;
    r.window.reportedVisible = false;
    this.am.stack.forget(r);
    this.am.stopper.forget(r);
  }

  private sendResult(r: ActivityRecord, resultCode: number, data: Intent | null): void {
    if (!r.resultTo) return;
    const { record, requestCode } = r.resultTo;
    record.addResult({ requestCode, resultCode, data });
    r.resultTo = null;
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
