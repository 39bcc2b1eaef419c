import { Intent } from '../ipc/intent.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { decide, traceCalls } from '../trace/record.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import { ActivityRecord } from './activity-record.ts';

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
    const existing = this.findReusable(entry, intent, requestCode >= 0);
    decide('launch-mode', null, {
      outcome: existing ? 'reuse' : 'new',
      activity: entry.type.name,
      launchMode: entry.launchMode,
    });
    if (existing) {
      this.am.history.moveTaskToFront(existing.task);
      this.deliverNewIntent(existing, intent);
    } else {
      const record = this.addRecord(entry, intent);
      record.launchedFromHome = caller === null && intent.getAction() === Intent.ACTION_MAIN;
      if (caller && requestCode >= 0) record.resultTo = { record: caller, requestCode };
    }
    this.am.stack.resumeTopActivity(true);
  }

  /** The icon brings back the task as it was left. Only a new task, or another entry point, gets a new record. */
  startFromLauncher(entry: ActivityEntry): void {
    const { history, facts } = this.am;
    const task = history.runningIn(entry.pkg);
    const root = task.at(-1);
    const onTop = task[0]?.entry === entry;
    const takesIntent =
      entry.launchMode === 'singleTask' ||
      (entry.launchMode === 'singleTop' && onTop && facts.iconDeliversNewIntent);
    if (history.home) history.moveTaskToFront(history.home.task);

    if (root && !takesIntent && (root.entry === entry || onTop)) {
      history.moveTaskToFront(root.task);
      this.am.stack.resumeTopActivity(true);
    } else {
      if (root) history.moveTaskToFront(root.task);
      this.startActivity(entry, new Intent(Intent.ACTION_MAIN, entry.type), null, -1);
    }
  }

  startHomeActivity(): void {
    const { history } = this.am;
    if (history.home) history.moveTaskToFront(history.home.task);
    this.am.stack.resumeTopActivity(true);
  }

  moveTaskToBack(r: ActivityRecord): void {
    this.am.history.moveTaskToBack(r.task);
    this.am.stack.resumeTopActivity();
  }

  deliverNewIntent(r: ActivityRecord, intent: Intent): void {
    const listening =
      r.state === 'RESUMED' || (r.state === 'PAUSED' && this.am.facts.pausedActivitiesGetNewIntents);
    if (listening) this.am.delivery.newIntent(r, intent);
    else r.mail = { ...r.mail, intents: [...r.mail.intents, intent] };
  }

  /** Finishes what lies above the record that the intent is for, where its launch mode or flags say so. */
  private findReusable(entry: ActivityEntry, intent: Intent, forResult: boolean): ActivityRecord | undefined {
    const task = this.am.history.runningIn(entry.pkg);
    const has = (flag: number): boolean => (intent.getFlags() & flag) !== 0;
    const single = entry.launchMode !== 'standard' || has(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    const index = task.findIndex((r) => r.entry === entry);
    if (index >= 0 && (entry.launchMode === 'singleTask' || has(Intent.FLAG_ACTIVITY_CLEAR_TOP))) {
      this.am.finisher.finishAll(task.slice(0, single ? index : index + 1));
      return single ? task[index] : undefined;
    }
    return single && index === 0 && !forResult ? task[0] : undefined;
  }

  private addRecord(entry: ActivityEntry, intent: Intent): ActivityRecord {
    const { history, kernel, configuration } = this.am;
    const task = history.records.find((r) => r.entry.pkg === entry.pkg)?.task ?? kernel.nextSerial('task');
    const record = new ActivityRecord(kernel.nextSerial('token'), entry, intent, task, configuration.current);
    history.push(record);
    return record;
  }
}

traceCalls(ActivityStarter, 'ActivityStarter', ['startActivity', 'moveTaskToBack', 'deliverNewIntent']);
