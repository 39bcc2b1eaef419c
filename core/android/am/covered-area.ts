import type { ActivityRecord } from './activity-record.ts';
import type { Task } from './task.ts';

/** What the activities so far hide of those beneath them, on a walk from the top down. */
export class CoveredArea {
  private all: boolean;
  private readonly halves = [false, false];
  private task: Task | null = null;

  constructor(all = false) {
    this.all = all;
  }

  includes({ task }: ActivityRecord): boolean {
    const { placement } = task.container;
    return this.all || task === this.task || (placement.mode === 'split' && this.halves[placement.side]);
  }

  /** An activity covers its own window, so one in a floating window hides only the rest of its task. */
  add({ task }: ActivityRecord): void {
    const { placement } = task.container;
    this.task = task;
    if (placement.mode === 'split') this.halves[placement.side] = true;
    this.all ||= placement.mode === 'fullscreen' || (this.halves[0] && this.halves[1]);
  }
}
