import { Log } from '../os/log.ts';
import { touch } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { ClientLifecycleManager } from './client-lifecycle-manager.ts';

const LOSS_TIMEOUT = 500;

/** Hands the top position from one activity to the next, only after the first has let go of it. */
export class TopResumed {
  top: ActivityRecord | null = null;
  private waitingFor: ActivityRecord | null = null;
  private readonly am: ActivityManagerService;
  private readonly transactions: ClientLifecycleManager;

  constructor(am: ActivityManagerService, transactions: ClientLifecycleManager) {
    this.am = am;
    this.transactions = transactions;
  }

  update(): void {
    if (this.waitingFor?.app === null) this.onReleased();
    const previous = this.top;
    const front = this.am.stack.resumed;
    this.top = front?.task === this.am.tasks.focused ? front : null;
    if (this.top === previous) return;
    touch('system');
    if (previous?.app && !this.waitingFor) {
      this.transactions.topResumed(previous, false);
      this.waitingFor = previous;
      this.am.handler.send('Activity.TOP_RESUMED_TIMEOUT', () => this.onTimeout(previous), {
        delay: LOSS_TIMEOUT,
      });
    }
    this.grant();
  }

  onReleased(): void {
    if (!this.waitingFor) return;
    this.waitingFor = null;
    this.am.handler.remove('Activity.TOP_RESUMED_TIMEOUT');
    this.grant();
  }

  private grant(): void {
    if (this.top && !this.waitingFor) this.transactions.topResumed(this.top, true);
  }

  private onTimeout(r: ActivityRecord): void {
    Log.w(this.am.logTag, `Activity top resumed state loss timeout for ActivityRecord{${r.traceLabel}}`);
    this.onReleased();
  }
}
