import type { ActivityToken } from '../ipc/application-thread.ts';
import type { AppPackage } from '../ipc/package.ts';
import { touch } from '../os/tracing.ts';
import type { ActivityRecord } from './activity-record.ts';

/** Every activity record, top first. Each app has one task, and a task's records lie together. */
export class History {
  records: readonly ActivityRecord[] = [];
  private readonly onReorder: () => void;

  constructor(onReorder: () => void) {
    this.onReorder = onReorder;
  }

  get topRunning(): ActivityRecord | undefined {
    return this.records.find((r) => !r.finishing);
  }

  get home(): ActivityRecord | undefined {
    return this.records.find((r) => r.isHome);
  }

  forToken(token: ActivityToken): ActivityRecord | undefined {
    return this.records.find((r) => r.token === token);
  }

  /** The app's records that are not finishing, top first. */
  runningIn(pkg: AppPackage): ActivityRecord[] {
    return this.records.filter((r) => r.entry.pkg === pkg && !r.finishing);
  }

  /** Puts a new record on top, and its task with it. */
  push(record: ActivityRecord): void {
    const [inTask, others] = this.split(record.task);
    this.set([record, ...inTask, ...others]);
  }

  remove(record: ActivityRecord): void {
    this.set(this.records.filter((r) => r !== record));
  }

  /** Brings a record's task to the front, and the record above any others that are running in it. */
  moveToFront(record: ActivityRecord): void {
    this.moveTaskToFront(record.task);
    if (record !== this.topRunning) this.set([record, ...this.records.filter((r) => r !== record)]);
  }

  moveTaskToFront(task: number): void {
    const [inTask, others] = this.split(task);
    this.set([...inTask, ...others]);
  }

  moveTaskToBack(task: number): void {
    const [inTask, others] = this.split(task);
    this.set([...others, ...inTask]);
  }

  private split(task: number): [ActivityRecord[], ActivityRecord[]] {
    return [this.records.filter((r) => r.task === task), this.records.filter((r) => r.task !== task)];
  }

  private set(records: readonly ActivityRecord[]): void {
    this.records = records;
    touch('system');
    this.onReorder();
  }
}
