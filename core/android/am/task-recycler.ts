import { Intent } from '../ipc/intent.ts';
import { traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { StartRequest } from './start-request.ts';
import type { Task } from './task.ts';

const CLEAR_TASK = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK;
const RESET_TASK = Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;

/** What a start comes to: a record that gets the intent, a new record, or only its task in front. */
export type Landing = ActivityRecord | 'new' | 'task to front';

/** Does to an existing task what the launch mode and the intent's flags ask. */
export class TaskRecycler {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  /** `found` is false for the caller's own task, which nobody searched for. */
  complyActivityFlags(task: Task, request: StartRequest, found: boolean): Landing {
    const { flagsApplyToEveryStart: always, hasClearTaskFlag } = this.am.facts;
    if (found && request.has(RESET_TASK)) this.resetTaskIfNeeded(task, request);
    if (found && request.has(CLEAR_TASK) && hasClearTaskFlag) return this.clearTask(task, request);

    const single = (request.isSingleTaskOrInstance || request.reopensDocument) && (found || always);
    if (single || request.has(Intent.FLAG_ACTIVITY_CLEAR_TOP)) return this.performClearTop(task, request);
    if (request.has(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT) && (!found || always))
      return this.reorder(task, request);
    return found ? this.enterFoundTask(task, request) : 'new';
  }

  /** Finishes what lies above the activity's record. A standard one goes too, unless the intent says SINGLE_TOP. */
  performClearTop(task: Task, request: StartRequest): Landing {
    const target = task.find(request.entry);
    if (!target) return 'new';
    const above = task.running.slice(0, task.running.indexOf(target));
    const kept = request.entry.launchMode !== 'standard' || request.isSingleTop || request.reopensDocument;
    this.am.finisher.finishAll(this.am.facts.clearsFromTheTop ? above : above.reverse());
    if (kept) return target;
    this.am.finisher.finishAll([target]);
    return 'new';
  }

  /** The same request as the one that made the task only brings it back, as it was left. */
  private enterFoundTask(task: Task, request: StartRequest): Landing {
    const { entry, intent } = request;
    if (task.realActivity !== entry) return request.has(RESET_TASK) ? 'task to front' : 'new';
    const top = task.topRunning;
    const singleTop = this.am.facts.iconDeliversNewIntent
      ? request.isSingleTop
      : request.has(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    if (singleTop && top?.entry === entry) return top;
    return intent.filterEquals(task.intent) ? 'task to front' : 'new';
  }

  private clearTask(task: Task, request: StartRequest): Landing {
    this.am.finisher.finishAll(task.running.reverse());
    task.setIntent(request.entry, request.intent);
    return 'new';
  }

  private reorder(task: Task, { entry }: StartRequest): Landing {
    const target = task.find(entry);
    if (target) this.am.tasks.moveToTop(target);
    return target ?? 'new';
  }

  /** The launcher asks for this. It finishes the activities, other than the root, that are not to be come back to. */
  private resetTaskIfNeeded(task: Task, { entry }: StartRequest): void {
    const above = task.running.slice(0, -1);
    const marked = above.findLastIndex((r) => r.intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET));
    this.am.finisher.finishAll(
      above.filter((r, i) => entry.clearTaskOnLaunch || r.entry.finishOnTaskLaunch || i <= marked),
    );
  }
}

traceCalls(TaskRecycler, 'TaskRecycler', ['performClearTop']);
