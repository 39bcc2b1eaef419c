import type { WindowingMode } from '../../trace/snapshot.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import { touch } from '../os/tracing.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { Task } from './task.ts';

/** The display's tasks, one above another. A task is here for as long as it has a record. */
export class TaskDisplayArea {
  /** Top first. */
  all: readonly Task[] = [];
  /** Every task's records, top first. */
  records: readonly ActivityRecord[] = [];
  private readonly onReorder: () => void;

  constructor(onReorder: () => void) {
    this.onReorder = onReorder;
  }

  /** Picture-in-picture lies above everything but is never in front in this sense. */
  get topRunning(): ActivityRecord | undefined {
    return this.records.find((r) => !r.finishing && r.window.focusable);
  }

  get focused(): Task | undefined {
    return this.topRunning?.task;
  }

  inMode(mode: WindowingMode): Task[] {
    return this.all.filter((task) => task.windowingMode === mode);
  }

  get home(): Task | undefined {
    return this.all.find((task) => task.isHome);
  }

  forToken(token: ActivityToken): ActivityRecord | undefined {
    return this.records.find((r) => r.token === token);
  }

  /** Puts a record, new or not, on top of its task, and the task on top of the others. */
  moveToTop(record: ActivityRecord): void {
    const { task } = record;
    task.activities = [record, ...task.activities.filter((r) => r !== record)];
    this.moveTaskToFront(task);
  }

  remove(record: ActivityRecord): void {
    record.task.activities = record.task.activities.filter((r) => r !== record);
    this.setOrder(this.all);
  }

  /** Moves a record to the top of another task. */
  reparent(record: ActivityRecord, task: Task): void {
    record.task.activities = record.task.activities.filter((r) => r !== record);
    record.task = task;
    record.window.parent = task.container;
    task.container.parent.invalidate();
    this.moveToTop(record);
  }

  /** The halves of a split screen come to the front together. */
  moveTaskToFront(task: Task): void {
    const partners = task.windowingMode === 'split' ? this.inMode('split') : [];
    this.setOrder([...new Set([task, ...partners, ...this.all])]);
  }

  moveTaskToBack(task: Task): void {
    this.setOrder([...this.all.filter((other) => other !== task), task]);
  }

  /** Every change of order, of tasks or within one, comes through here. */
  private setOrder(tasks: readonly Task[]): void {
    const rank = (task: Task): number => (task.windowingMode === 'pinned' ? 0 : 1);
    this.all = tasks.filter((task) => task.activities.length > 0).sort((a, b) => rank(a) - rank(b));
    this.records = this.all.flatMap((task) => task.activities);
    touch('system');
    this.onReorder();
  }
}
