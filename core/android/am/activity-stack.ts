import type { Bundle } from '../os/bundle.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';

const PAUSE_TIMEOUT = 500;

/** Keeps one activity resumed: pauses the old one, waits for its answer, then resumes the top one. */
export class ActivityStack {
  resumed: ActivityRecord | null = null;
  pausing: ActivityRecord | null = null;
  lastPaused: ActivityRecord | null = null;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  resumeTopActivity(userLeaving = false): void {
    const next = this.am.tasks.topRunning;
    if (!next || next === this.resumed) return;
    if (this.am.sleep.sleeping && next === this.lastPaused) return;
    this.am.stopper.cancelStop(next);
    if (this.pausing) return;

    if (this.resumed) {
      const dontWait = next.entry.resumeWhilePausing && this.am.facts.hasResumeWhilePausing;
      this.startPausing(this.resumed, userLeaving, dontWait);
      if (!dontWait) return;
    }
    if (next.app) this.resumeInPlace(next);
    else this.am.launcher.startSpecificActivity(next, true);
  }

  /** Every resume first asks which way the display should face, and may relaunch instead of resuming. */
  resumeInPlace(next: ActivityRecord): void {
    this.markResumed(next);
    const kept = this.am.configuration.ensureVisibilityAndConfig(next);
    if (kept) this.am.delivery.resume(next, next.takeMail());
    this.completeResume(next);
  }

  markResumed(r: ActivityRecord): void {
    r.state = 'RESUMED';
    r.sleeping = false;
    this.resumed = r;
    this.lastPaused = null;
    this.am.topResumed?.update();
    this.am.processes.updateOomAdj();
  }

  completeResume(r: ActivityRecord): void {
    this.am.visibility.setVisible(r, true);
    if (this.am.facts.sendsStateWithPause) r.setSavedState(null);
    this.am.stopper.awaitIdle(r);
    this.am.sleep.checkReadyForSleep();
  }

  startPausing(prev: ActivityRecord, userLeaving = false, dontWait = false): void {
    this.resumed = null;
    this.pausing = this.lastPaused = prev;
    prev.state = 'PAUSING';
    this.am.topResumed?.update();
    this.am.delivery.pause(prev, { finishing: prev.finishing, userLeaving, dontReport: dontWait });
    decide('pause-handshake', prev, { outcome: dontWait ? 'go on' : 'wait', timeout: PAUSE_TIMEOUT });
    if (dontWait) this.completePause(prev, false);
    else this.schedulePauseTimeout(prev);
  }

  activityPaused(r: ActivityRecord, state: Bundle | null): void {
    if (state) r.setSavedState(state);
    this.am.handler.remove('Activity.PAUSE_TIMEOUT', r);
    if (this.pausing === r) this.completePause(r, true);
  }

  completePause(prev: ActivityRecord, resumeNext: boolean): void {
    const { facts, sleep } = this.am;
    this.pausing = null;
    prev.state = 'PAUSED';
    if (prev.finishing) this.am.finisher.completeFinishing(prev);
    else if (prev.configChangeFlags !== 0) this.am.relauncher.applyDeferredChange(prev);
    else if (facts.stopsVisibleActivities || !prev.visible) this.am.stopper.addToStopping(prev);

    if (!resumeNext) return;
    this.resumeTopActivity();
    if (facts.settlesVisibilityFirst) this.am.visibility.ensureActivitiesVisible(null);
    sleep.checkReadyForSleep();
  }

  /** The record has lost its instance, so no answer will come from it. */
  forget(r: ActivityRecord): void {
    if (this.resumed === r) this.resumed = null;
    if (this.pausing === r) this.pausing = null;
    this.am.handler.remove('Activity.PAUSE_TIMEOUT', r);
    this.am.topResumed?.update();
  }

  private schedulePauseTimeout(r: ActivityRecord): void {
    const giveUp = (): void => {
      Log.w(this.am.logTag, `Activity pause timeout for ActivityRecord{${r.traceLabel}}`);
      this.activityPaused(r, null);
    };
    this.am.handler.send('Activity.PAUSE_TIMEOUT', giveUp, { delay: PAUSE_TIMEOUT, about: r });
  }
}

traceCalls(ActivityStack, 'ActivityStack', [
  'resumeTopActivity',
  'completeResume',
  'startPausing',
  'activityPaused',
  'completePause',
]);
