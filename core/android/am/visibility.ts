import { decide, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';

/** Works out which activities can be seen, and brings each into line. */
export class Visibility {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  /** Walks down from the top. The first opaque activity hides all the rest, which are not even checked. */
  ensureActivitiesVisible(starting: ActivityRecord | null): void {
    let covered = this.am.sleep.hidesActivities;
    for (const r of this.am.tasks.records) {
      if (r.finishing) continue;
      if (covered) {
        if (r.visible) this.makeInvisible(r);
        continue;
      }
      if (r !== starting) this.am.relauncher.ensureActivityConfiguration(r, 0);
      if (!r.app) this.restartIfNeeded(r, starting);
      else if (!r.visible) this.makeVisible(r, starting);
      covered = !r.entry.translucent;
    }
  }

  shouldBeVisible(record: ActivityRecord): boolean {
    if (this.am.sleep.hidesActivities || record.finishing) return false;
    const { records } = this.am.tasks;
    return records.slice(0, records.indexOf(record)).every((r) => r.finishing || r.entry.translucent);
  }

  /** Tells only the window manager, so that the right activities are asked for their orientation. */
  updateWindowVisibility(): void {
    for (const r of this.am.tasks.records) this.am.wm.setAppVisibility(r.window, this.shouldBeVisible(r));
  }

  setVisible(r: ActivityRecord, visible: boolean): void {
    if (r.visible !== visible) r.visible = visible;
    this.am.wm.setAppVisibility(r.window, visible);
  }

  makeVisible(r: ActivityRecord, starting: ActivityRecord | null): void {
    const { facts, tasks } = this.am;
    decide('visibility', r, { outcome: 'visible', state: r.state, translucent: r.entry.translucent });
    this.setVisible(r, true);
    if (!facts.stopsVisibleActivities) this.am.stopper.cancelStop(r);
    // An activity that is about to be resumed is started by that.
    const willResume = r === starting || (r === tasks.topRunning && facts.settlesVisibilityFirst);
    if (willResume || !r.isState('STOPPING', 'STOPPED')) return;
    if (!facts.stopsVisibleActivities) r.state = facts.uncoveredActivityState;
    this.am.delivery.setVisible(r, true);
  }

  makeInvisible(r: ActivityRecord): void {
    decide('visibility', r, { outcome: 'hidden', state: r.state, translucent: r.entry.translucent });
    this.setVisible(r, false);
    if (r.isState('STOPPING', 'STOPPED')) this.am.delivery.setVisible(r, false);
    else if (r.app) this.am.stopper.addToStopping(r);
    this.am.processes.updateOomAdj();
  }

  /** A visible record that has no instance gets one. The top one is left to `resumeTopActivity`. */
  private restartIfNeeded(r: ActivityRecord, starting: ActivityRecord | null): void {
    this.setVisible(r, true);
    if (r !== starting && r !== this.am.tasks.topRunning) this.am.launcher.startSpecificActivity(r, false);
  }
}

traceCalls(Visibility, 'Visibility', ['ensureActivitiesVisible']);
