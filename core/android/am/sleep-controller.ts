import { traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';

/** What the screen going off and on does to activities. */
export class Sleep {
  sleeping = false;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  get hidesActivities(): boolean {
    return this.sleeping && this.am.facts.onScreenOff === 'hide';
  }

  get stopsActivities(): boolean {
    return this.sleeping && this.am.facts.onScreenOff !== 'pause';
  }

  goingToSleep(): void {
    if (this.sleeping) return;
    this.sleeping = true;
    this.am.wm.setScreenOn(false);
    this.checkReadyForSleep();
  }

  wakingUp(): void {
    if (!this.sleeping) return;
    this.sleeping = false;
    this.am.wm.setScreenOn(true);
    for (const r of this.am.tasks.records) this.setSleeping(r, false);
    this.am.stack.resumeTopActivity();
  }

  /** Takes the next step towards sleep: pause what is resumed, then stop what is paused. */
  checkReadyForSleep(): void {
    const { stack, stopper, tasks, visibility } = this.am;
    if (!this.sleeping || stack.pausing) return;
    if (stack.resumed) {
      stack.startPausing(stack.resumed);
    } else if (this.stopsActivities) {
      visibility.ensureActivitiesVisible(null);
      stopper.scheduleIdle();
      for (const r of tasks.records) this.putToSleep(r);
    }
  }

  /** An activity that was told to stop but keep showing gets its `onStop` this way. */
  putToSleep(r: ActivityRecord): void {
    const inPlace = this.sleeping && this.am.facts.onScreenOff === 'stop in place';
    if (inPlace && r.visible && r.isState('STOPPING', 'STOPPED')) this.setSleeping(r, true);
  }

  private setSleeping(r: ActivityRecord, sleeping: boolean): void {
    if (r.sleeping === sleeping) return;
    r.sleeping = sleeping;
    r.app?.thread.scheduleSleeping(r.token, sleeping);
  }
}

traceCalls(Sleep, 'Sleep', ['goingToSleep', 'wakingUp']);
