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

  get topRunning(): ActivityRecord | undefined {
    return this.records.find((r) => !r.finishing);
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

  moveTaskToFront(task: Task): void {
    this.setOrder([task, ...this.all.filter((other) => other !== task)]);
  }

  moveTaskToBack(task: Task): void {
    this.setOrder([...this.all.filter((other) => other !== task), task]);
  }

  /** Every change of order, of tasks or within one, comes through here. */
  private setOrder(tasks: readonly Task[]): void {
    this.all = tasks.filter((task) => task.activities.length > 0);
    this.records = this.all.flatMap((task) => task.activities);
    touch('system');
    this.onReorder();
  }
}
