import { traceNameOf } from '../../trace/class-name.ts';
import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { ActivityRecord, RESULT_CANCELED, type ResultTarget } from './activity-record.ts';
import { StartRequest } from './start-request.ts';
import { Task } from './task.ts';
import { findTask, getReusableTask } from './task-finder.ts';
import { type Landing, TaskRecycler } from './task-recycler.ts';

/** Decides where an intent lands: in which task, and on a new record or on one that is there already. */
export class ActivityStarter {
  private readonly am: ActivityManagerService;
  private readonly recycler: TaskRecycler;

  constructor(am: ActivityManagerService) {
    this.am = am;
    this.recycler = new TaskRecycler(am);
  }

  startActivity(
    entry: ActivityEntry,
    intent: Intent,
    caller: ActivityRecord | null,
    requestCode: number,
    resultWho?: string,
  ): void {
    const request = new StartRequest(
      entry,
      intent,
      caller,
      caller && takeResultTarget(caller, intent, requestCode, resultWho),
    );
    if (request.refused) {
      Log.w(this.am.logTag, 'Activity is launching as a new task, so cancelling activity result.');
      this.cancelResult(request.refused);
    }
    const task = this.computeTargetTask(request);
    const landing = this.chooseLanding(request, task);
    if (landing === 'new') this.addRecord(request, task ?? this.place(this.createTask(request), request));
    else if (landing !== 'task to front') this.reuseRecord(request, landing);
    this.resumeTop(!request.has(Intent.FLAG_ACTIVITY_NO_USER_ACTION));
  }

  /** Sends what the launcher sends for an icon, so Back leads to the home screen. */
  startFromLauncher(entry: ActivityEntry): void {
    const { pictureInPicture, tasks } = this.am;
    const expanded = pictureInPicture.expand(entry);
    if (expanded && entry.launchMode === 'standard') {
      this.resumeTop(true);
      return;
    }
    const intent = iconIntent(entry);
    if (!opensSecondEntryPoint(findTask(tasks.all, entry, intent), entry))
      intent.addFlags(Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
    if (tasks.home && !expanded) tasks.moveTaskToFront(tasks.home);
    this.startActivity(entry, intent, null, -1);
  }

  /** A card in Recents brings its task back. If every activity has finished, the task's intent is sent again. */
  startFromRecents(task: Task): void {
    const { tasks, windowing } = this.am;
    if (tasks.home) tasks.moveTaskToFront(tasks.home);
    if (task.topRunning) {
      windowing.placeLaunch(task, tasks.home, new Intent());
      tasks.moveTaskToFront(task);
      this.resumeTop(true);
    } else {
      const intent = task.intent.parcelled().addFlags(Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY);
      this.startActivity(task.realActivity, intent, null, -1);
    }
  }

  startHomeActivity(): void {
    const { tasks, windowing } = this.am;
    if (tasks.home) windowing.leaveScreen(tasks.home);
    if (tasks.home) tasks.moveTaskToFront(tasks.home);
    this.resumeTop(true);
  }

  moveTaskToBack(r: ActivityRecord): void {
    this.am.windowing.leaveScreen(r.task);
    this.am.tasks.moveTaskToBack(r.task);
    this.resumeTop(false);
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

  /** The caller's task, another that exists, or `undefined` for a new one. */
  private computeTargetTask(request: StartRequest): Task | undefined {
    const { entry, caller, leavesCallersTask } = request;
    const task = leavesCallersTask ? getReusableTask(this.am.tasks.all, request) : caller?.task;
    decide('target-task', null, {
      outcome: leavesCallersTask ? (task ? 'found' : 'new') : 'same',
      activity: traceNameOf(entry.type),
      affinity: entry.taskAffinity,
      task: task?.id ?? null,
    });
    return task;
  }

  private chooseLanding(request: StartRequest, task: Task | undefined): Landing {
    const { entry, leavesCallersTask } = request;
    if (task) this.bringToFront(this.place(task, request), request);
    const inTask = task?.topRunning
      ? this.recycler.complyActivityFlags(task, request, leavesCallersTask)
      : 'new';
    const landing = inTask === 'new' ? (this.reusableTop(request) ?? inTask) : inTask;
    decide('launch-mode', null, {
      outcome: typeof landing === 'string' ? landing : 'reuse',
      activity: traceNameOf(entry.type),
      launchMode: entry.launchMode,
    });
    return landing;
  }

  /** A start that no activity made comes from the launcher, which may have half of the screen. */
  private place(task: Task, { caller, intent }: StartRequest): Task {
    this.am.windowing.placeLaunch(task, caller?.task ?? this.am.tasks.home, intent);
    return task;
  }

  private bringToFront(task: Task, request: StartRequest): void {
    if (task === this.am.tasks.all[0] || task === this.am.tasks.focused) return;
    if (request.leavesCallersTask) request.intent.addFlags(Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT);
    this.am.tasks.moveTaskToFront(task);
  }

  /** The singleTop rule. It looks at the top of the screen, and only at an activity that has an instance. */
  private reusableTop(request: StartRequest): ActivityRecord | undefined {
    const { facts, tasks } = this.am;
    const skipped = request.has(Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP) ? request.caller : null;
    const top = tasks.records.find(
      (r) => !r.finishing && r !== skipped && (r.window.focusable || r === request.caller),
    );
    if (!request.isSingleTop || top?.entry !== request.entry || !top.app) return undefined;
    if (request.resultTo && !facts.singleTopCancelsResult) return undefined;
    if (request.resultTo) this.cancelResult(request.resultTo);
    return top;
  }

  private reuseRecord({ entry, intent }: StartRequest, r: ActivityRecord): void {
    if (r === r.task.root) r.task.setIntent(entry, intent);
    this.deliverNewIntent(r, intent);
    // An activity that starts itself again is how an app leaves picture-in-picture.
    if (r.task.windowingMode === 'pinned') this.am.pictureInPicture.expand(entry);
  }

  /** A caller that has finished hands its task's identity on, so that the icon still finds the task. */
  private createTask({ entry, intent, caller, forcedByFinishingCaller }: StartRequest): Task {
    const { kernel, wm } = this.am;
    const id = kernel.nextSerial('task');
    if (caller && forcedByFinishingCaller)
      return new Task(id, caller.task.realActivity, caller.task.intent, wm);
    return new Task(id, entry, intent, wm);
  }

  private addRecord({ entry, intent, caller, resultTo }: StartRequest, task: Task): void {
    const { facts, finisher, kernel, tasks, wm } = this.am;
    if (entry.launchMode === 'singleInstance' && facts.dropsRedundantSingleInstance)
      finisher.finishAll(tasks.records.filter((r) => r.entry === entry));
    const record = new ActivityRecord(kernel.nextSerial('token'), entry, intent, task, wm);
    record.resultTo = resultTo;
    record.launchedFromHome = !caller && intent.filterEquals(iconIntent(entry));
    tasks.moveToTop(record);
  }

  private cancelResult(target: ResultTarget): void {
    this.am.finisher.sendResult(target, RESULT_CANCELED, null, true);
  }

  private resumeTop(userLeaving: boolean): void {
    const { recents, stack, stopper, tasks } = this.am;
    this.am.pictureInPicture.rejoinTaskIfExpanded();
    const top = tasks.topRunning;
    if (top) recents.add(top.task);
    stopper.finishNoHistoryActivitiesIfNeeded();
    stack.resumeTopActivity(userLeaving);
  }
}

function iconIntent(entry: ActivityEntry): Intent {
  return new Intent(Intent.ACTION_MAIN, entry.type).addCategory(Intent.CATEGORY_LAUNCHER);
}

/** The caller, if it asks for a result, or whoever was waiting for the caller's own. */
function takeResultTarget(
  caller: ActivityRecord,
  intent: Intent,
  requestCode: number,
  resultWho?: string,
): ResultTarget | null {
  if (!intent.hasFlag(Intent.FLAG_ACTIVITY_FORWARD_RESULT))
    return requestCode >= 0 && !caller.finishing ? { record: caller, requestCode, resultWho } : null;
  const { resultTo } = caller;
  caller.resultTo = null;
  return resultTo;
}

/**
 * Android's launcher would only bring back the task of the app's other icon. A scenario that launches a second
 * activity means to see it, so that one is started as `adb shell am start` would.
 */
function opensSecondEntryPoint(task: Task | undefined, entry: ActivityEntry): boolean {
  if (!task?.intent.hasCategory(Intent.CATEGORY_LAUNCHER)) return false;
  return ![task.realActivity, task.root?.entry, task.topRunning?.entry].includes(entry);
}

traceCalls(ActivityStarter, 'ActivityStarter', [
  'startActivity',
  'startFromRecents',
  'moveTaskToBack',
  'deliverNewIntent',
]);
