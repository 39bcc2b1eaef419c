import { traceNameOf } from '../../trace/class-name.ts';
import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { ActivityRecord, RESULT_CANCELED, type ResultTarget } from './activity-record.ts';
import { Task } from './task.ts';

/** Decides where an intent lands: on a new record, or on one that is there already. */
export class ActivityStarter {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  startActivity(
    entry: ActivityEntry,
    intent: Intent,
    caller: ActivityRecord | null,
    requestCode: number,
  ): void {
    const resultTo = caller && this.findResultTarget(entry, intent, caller, requestCode);
    const existing = this.findReusable(entry, intent, resultTo !== null);
    decide('launch-mode', null, {
      outcome: existing ? 'reuse' : 'new',
      activity: traceNameOf(entry.type),
      launchMode: entry.launchMode,
    });
    if (existing) {
      this.am.tasks.moveTaskToFront(existing.task);
      if (existing !== existing.task.topRunning) this.am.tasks.moveToTop(existing);
      this.deliverNewIntent(existing, intent);
    } else {
      const record = this.addRecord(entry, intent);
      record.launchedFromHome = caller === null && intent.getAction() === Intent.ACTION_MAIN;
      record.resultTo = resultTo;
    }
    this.am.stack.resumeTopActivity(!intent.hasFlag(Intent.FLAG_ACTIVITY_NO_USER_ACTION));
  }

  /** The icon brings back the task as it was left. Only a new task, or another entry point, gets a new record. */
  startFromLauncher(entry: ActivityEntry): void {
    const { tasks, facts } = this.am;
    const task = this.taskOf(entry)?.running ?? [];
    const root = task.at(-1);
    const onTop = task[0]?.entry === entry;
    const takesIntent =
      entry.launchMode === 'singleTask' ||
      (entry.launchMode === 'singleTop' && onTop && facts.iconDeliversNewIntent);
    if (tasks.home) tasks.moveTaskToFront(tasks.home);

    if (root && !takesIntent && (root.entry === entry || onTop)) {
      tasks.moveTaskToFront(root.task);
      this.am.stack.resumeTopActivity(true);
    } else {
      if (root) tasks.moveTaskToFront(root.task);
      this.startActivity(entry, new Intent(Intent.ACTION_MAIN, entry.type), null, -1);
    }
  }

  startHomeActivity(): void {
    const { tasks } = this.am;
    if (tasks.home) tasks.moveTaskToFront(tasks.home);
    this.am.stack.resumeTopActivity(true);
  }

  moveTaskToBack(r: ActivityRecord): void {
    this.am.tasks.moveTaskToBack(r.task);
    this.am.stack.resumeTopActivity();
  }

  deliverNewIntent(r: ActivityRecord, intent: Intent): void {
    const { delivery, facts, tasks, sleep } = this.am;
    const listening =
      r.state === 'RESUMED' ||
      (r.state === 'PAUSED' && facts.pausedActivitiesGetNewIntents) ||
      (sleep.sleeping && r === tasks.topRunning && facts.sleepingTopGetsNewIntents);
    if (listening && r.app) delivery.newIntent(r, intent);
    else r.mail = { ...r.mail, intents: [...r.mail.intents, intent] };
  }

  /** Who is to hear the result. None can cross into a new task, so such a request is cancelled at once. */
  private findResultTarget(
    entry: ActivityEntry,
    intent: Intent,
    caller: ActivityRecord,
    requestCode: number,
  ): ResultTarget | null {
    let target = requestCode >= 0 && !caller.finishing ? { record: caller, requestCode } : null;
    if (intent.hasFlag(Intent.FLAG_ACTIVITY_FORWARD_RESULT)) {
      target = caller.resultTo;
      caller.resultTo = null;
    }
    const newTask =
      intent.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK) ||
      (entry.launchMode === 'singleTask' && !this.am.facts.singleTaskReturnsResult);
    if (!target || !newTask) return target;
    this.cancelResult(target);
    return null;
  }

  private cancelResult({ record, requestCode }: ResultTarget): void {
    Log.w(this.am.logTag, 'Activity is launching as a new task, so cancelling activity result.');
    const result = { requestCode, resultCode: RESULT_CANCELED, data: null };
    if (record.state === 'RESUMED') this.am.delivery.result(record, result);
    else record.addResult(result);
  }

  /** Finishes what lies above the record that the intent is for, where its launch mode or flags say so. */
  private findReusable(entry: ActivityEntry, intent: Intent, forResult: boolean): ActivityRecord | undefined {
    const { facts, finisher } = this.am;
    const clearsTask = intent.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK);
    if (clearsTask && facts.hasClearTaskFlag) finisher.finishAll(this.taskOf(entry)?.running ?? []);

    const task = this.taskOf(entry)?.running ?? [];
    const index = task.findIndex((r) => r.entry === entry);
    if (index < 0) return undefined;
    const single = entry.launchMode !== 'standard' || intent.hasFlag(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    if (entry.launchMode === 'singleTask' || intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TOP)) {
      finisher.finishAll(task.slice(0, single ? index : index + 1));
      return single ? task[index] : undefined;
    }
    if (intent.hasFlag(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT)) return task[index];
    return single && index === 0 && !forResult ? task[0] : undefined;
  }

  private taskOf(entry: ActivityEntry): Task | undefined {
    return this.am.tasks.all.find((task) => task.realActivity.pkg === entry.pkg);
  }

  private addRecord(entry: ActivityEntry, intent: Intent): ActivityRecord {
    const { tasks, kernel, configuration } = this.am;
    const task = this.taskOf(entry) ?? new Task(kernel.nextSerial('task'), entry, intent);
    const record = new ActivityRecord(
      kernel.nextSerial('token'),
      entry,
      intent,
      task,
      configuration.seenBy(entry.pkg),
    );
    tasks.moveToTop(record);
    return record;
  }
}

traceCalls(ActivityStarter, 'ActivityStarter', ['startActivity', 'moveTaskToBack', 'deliverNewIntent']);
