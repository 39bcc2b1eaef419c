import type { IActivityTasks } from '../ipc/activity-manager.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import { resolveActivity } from '../ipc/intent-resolver.ts';
import type { ComponentEntry } from '../ipc/package.ts';
import { decide } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { type ActivityRecord, RESULT_CANCELED } from './activity-record.ts';

const INVALID_TASK_ID = -1;

/** The system's end of the calls with which an app starts and finishes activities, and asks about its tasks. */
export class TaskController implements IActivityTasks {
  protected readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  startActivity(
    caller: ActivityToken | null,
    intent: Intent,
    requestCode: number,
    resultWho?: string,
  ): boolean {
    const entry = resolveActivity(this.am.packages, intent);
    const source = (caller && this.am.tasks.forToken(caller)) ?? null;
    if (entry) this.am.starter.startActivity(entry, intent, source, requestCode, resultWho);
    return entry !== undefined;
  }

  /** Each activity counts as the caller of the next. */
  startActivities(caller: ActivityToken | null, intents: readonly Intent[]): number {
    const missing = intents.findIndex(
      (intent, at) =>
        !this.startActivity(at === 0 ? caller : (this.am.tasks.topRunning?.token ?? null), intent, -1),
    );
    return missing < 0 ? intents.length : missing;
  }

  finishActivity(token: ActivityToken, resultCode: number, data: Intent | null, withTask = false): void {
    this.on(token, (r) => {
      if (withTask && r === r.task.root) this.am.recents.removeTask(r.task, false);
      else this.am.finisher.finishActivity(r, resultCode, data);
    });
  }

  /** The activity, and those directly beneath it that share its affinity. */
  finishActivityAffinity(token: ActivityToken): void {
    this.on(token, (r) => {
      const downwards = r.task.activities.slice(r.task.activities.indexOf(r));
      const end = downwards.findIndex((other) => other.entry.taskAffinity !== r.entry.taskAffinity);
      this.am.finisher.finishAndResume(end < 0 ? downwards : downwards.slice(0, end));
    });
  }

  finishSubActivity(token: ActivityToken, requestCode: number): void {
    for (const r of this.am.tasks.records) {
      if (
        r.resultTo?.record.token === token &&
        r.resultTo.requestCode === requestCode &&
        !r.resultTo.resultWho
      )
        this.am.finisher.finishActivity(r, RESULT_CANCELED, null);
    }
  }

  releaseActivityInstance(token: ActivityToken): boolean {
    const r = this.am.tasks.forToken(token);
    if (!r?.isDestroyable) return false;
    this.am.finisher.destroyActivity(r);
    return true;
  }

  onBackPressed(token: ActivityToken): boolean {
    const r = this.am.tasks.forToken(token);
    if (!r) return false;
    const alone = r.task.running.length === 1 && r.task.root === r;
    const launchedFromHome = r.launchedFromHome && r.entry === r.task.realActivity;
    const keep = alone && launchedFromHome;
    decide('back-on-root', r, { outcome: keep ? 'move to back' : 'finish', alone, launchedFromHome });
    if (keep) this.am.starter.moveTaskToBack(r);
    return keep;
  }

  moveActivityTaskToBack(token: ActivityToken, nonRoot: boolean): boolean {
    if (this.getTaskForActivity(token, !nonRoot) === INVALID_TASK_ID) return false;
    this.on(token, (r) => this.am.starter.moveTaskToBack(r));
    return true;
  }

  /** An activity counts as the root if all those beneath it are finishing. */
  getTaskForActivity(token: ActivityToken, onlyRoot: boolean): number {
    const r = this.am.tasks.forToken(token);
    if (!r) return INVALID_TASK_ID;
    const beneath = r.task.activities.slice(r.task.activities.indexOf(r) + 1);
    return onlyRoot && beneath.some((other) => !other.finishing) ? INVALID_TASK_ID : r.task.id;
  }

  getCallingPackage(token: ActivityToken): string | null {
    return this.getCallingActivity(token)?.pkg.name ?? null;
  }

  getCallingActivity(token: ActivityToken): ComponentEntry | null {
    return this.am.tasks.forToken(token)?.resultTo?.record.entry ?? null;
  }

  /** A token that names no record is ignored. */
  protected on(token: ActivityToken, act: (r: ActivityRecord) => void): void {
    const r = this.am.tasks.forToken(token);
    if (r) act(r);
  }
}
