import type { PictureInPictureArgs } from '../ipc/activity-manager.ts';
import type { ActivityEntry } from '../ipc/package.ts';
import { IllegalArgumentException, IllegalStateException } from '../os/throwable.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { FULLSCREEN, type Placement } from '../wm/task-bounds.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import { Task } from './task.ts';

const DEFAULT_ASPECT_RATIO = 16 / 9;
const WIDEST = 2.39;
const TALLEST = 0.41841;

/** The one pinned task: a small window above all others, whose activity is visible but paused. */
export class PictureInPicture {
  /** The task that the pinned activity was taken out of, and the one made for it, where it will go back. */
  private borrowed: { readonly from: Task; readonly into: Task } | null = null;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  get task(): Task | undefined {
    const [top] = this.am.tasks.all;
    return top?.windowingMode === 'pinned' ? top : undefined;
  }

  /** An activity may ask while it is resumed, or while it pauses because the user is leaving its task. */
  enterPictureInPictureMode(r: ActivityRecord, args: PictureInPictureArgs): boolean {
    this.setParams('enterPictureInPictureMode', r, args);
    if (r.task === this.task) return true;
    const leaving = r.isState('PAUSING', 'PAUSED') && r.pausedForTaskSwitch && !this.task;
    const allowed = !r.finishing && !this.am.sleep.sleeping && (r.state === 'RESUMED' || leaving);
    decide('enter-pip', r, { outcome: allowed ? 'enter' : 'refused', state: r.state });
    if (!allowed) return false;
    this.moveActivityToPinnedTask(r);
    this.am.stack.resumeTopActivity();
    this.am.windowing.reportMode(r);
    return true;
  }

  /** Pins an activity that has asked for it in advance, as `next` is about to cover it. */
  autoEnterIfNeeded(prev: ActivityRecord, next: ActivityRecord | undefined): boolean {
    const covered = next !== undefined && next.task !== prev.task && !next.entry.translucent;
    if (!prev.pictureInPictureArgs.autoEnter || !covered || this.task || prev.finishing) return false;
    decide('enter-pip', prev, { outcome: 'automatic', state: prev.state });
    this.moveActivityToPinnedTask(prev);
    return true;
  }

  /** What `args` leaves out stays as it was. */
  setParams(caller: string, r: ActivityRecord, args: PictureInPictureArgs): void {
    const { aspectRatio } = args;
    if (!r.entry.supportsPictureInPicture)
      throw new IllegalStateException(`${caller}: Current activity does not support picture-in-picture.`);
    if (aspectRatio !== undefined && !(aspectRatio >= TALLEST && aspectRatio <= WIDEST)) {
      const range = `${TALLEST.toFixed(6)} and ${WIDEST.toFixed(6)}`;
      throw new IllegalArgumentException(
        `${caller}: Aspect ratio is too extreme (must be between ${range}).`,
      );
    }
    r.pictureInPictureArgs = { ...r.pictureInPictureArgs, ...args };
    if (r.task !== this.task || aspectRatio === undefined) return;
    this.am.windowing.place(r.task, placementOf(r));
    this.am.stack.resumeTopActivity();
  }

  /** Only this activity is pinned. If its task has others, it leaves them for a task of its own. */
  moveActivityToPinnedTask(r: ActivityRecord): void {
    const { facts, kernel, tasks, windowing } = this.am;
    this.dismiss();
    const from = r.task;
    if (from.running.length > 1)
      tasks.reparent(r, new Task(kernel.nextSerial('task'), r.entry, r.intent, this.am.wm));
    this.borrowed = r.task !== from && facts.pictureInPictureRejoinsTask ? { from, into: r.task } : null;
    windowing.place(r.task, placementOf(r));
    tasks.moveTaskToFront(r.task);
  }

  /** If the small window holds this activity, it fills the screen again at the next `resumeTopActivity`. */
  expand(entry: ActivityEntry): boolean {
    const { task } = this;
    if (!task?.running.some((r) => r.entry === entry)) return false;
    decide('leave-pip', task.topRunning ?? null, { outcome: 'expanded' });
    this.am.windowing.place(task, FULLSCREEN);
    this.rejoinTaskIfExpanded();
    return true;
  }

  rejoinTaskIfExpanded(): void {
    if (!this.borrowed || this.borrowed.into === this.task) return;
    const { from, into } = this.borrowed;
    this.borrowed = null;
    if (!from.topRunning || !into.topRunning) return;
    for (const r of into.activities.toReversed()) this.am.tasks.reparent(r, from);
  }

  /** The small window closes with the task that it came from. */
  onTaskEmptied(task: Task): void {
    if (this.borrowed?.from !== task) return;
    this.dismiss();
    this.am.stack.resumeTopActivity();
  }

  /** It may ask for the small window in `onPause`, so the next activity has to wait for that. */
  mayEnterWhilePausing(prev: ActivityRecord): boolean {
    return prev.entry.supportsPictureInPicture && !this.task && !this.am.sleep.sleeping;
  }

  /** Closing the window finishes nothing. The activity is stopped, and only then hears that the mode is over. */
  dismiss(): void {
    const { task } = this;
    this.borrowed = null;
    if (!task) return;
    const { relauncher, stopper, tasks, visibility, windowing } = this.am;
    const top = task.topRunning;
    decide('leave-pip', top ?? null, { outcome: 'closed' });
    windowing.place(task, FULLSCREEN);
    tasks.moveTaskToBack(task);
    if (!top?.app || !top.isState('PAUSED', 'STARTED')) return;
    visibility.setVisible(top, false);
    stopper.stopActivity(top);
    windowing.reportMode(top);
    relauncher.ensureActivityConfiguration(top, 0, true);
  }
}

function placementOf(r: ActivityRecord): Placement {
  return { mode: 'pinned', aspectRatio: r.pictureInPictureArgs.aspectRatio ?? DEFAULT_ASPECT_RATIO };
}

traceCalls(PictureInPicture, 'PictureInPicture', ['enterPictureInPictureMode', 'moveActivityToPinnedTask']);
