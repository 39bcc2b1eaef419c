import type { IActivityClient } from '../ipc/activity-manager.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import type { Intent } from '../ipc/intent.ts';
import { findComponent } from '../ipc/package.ts';
import type { Bundle } from '../os/bundle.ts';
import { decide } from '../os/tracing.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';
import type { SizeConfigurationBuckets } from '../res/size-buckets.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';

/** The system's end of an app's calls about its activities. A token that names no record is ignored. */
export class ActivityClientController implements IActivityClient {
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  startActivity(caller: ActivityToken | null, intent: Intent, requestCode: number): boolean {
    const entry = findComponent(this.am.packages, 'activities', intent.target);
    const source = (caller && this.am.tasks.forToken(caller)) ?? null;
    if (entry) this.am.starter.startActivity(entry, intent, source, requestCode);
    return entry !== undefined;
  }

  finishActivity(token: ActivityToken, resultCode: number, data: Intent | null): void {
    this.on(token, (r) => this.am.finisher.finishActivity(r, resultCode, data));
  }

  onBackPressed(token: ActivityToken): boolean {
    const r = this.am.tasks.forToken(token);
    if (!r) return false;
    const task = r.task.running;
    const alone = task.length === 1 && task[0] === r;
    const keep = alone && r.launchedFromHome;
    decide('back-on-root', r, {
      outcome: keep ? 'move to back' : 'finish',
      alone,
      launchedFromHome: r.launchedFromHome,
    });
    if (keep) this.am.starter.moveTaskToBack(r);
    return keep;
  }

  moveActivityTaskToBack(token: ActivityToken): void {
    this.on(token, (r) => this.am.starter.moveTaskToBack(r));
  }

  /** If the display turns for it, what follows is an ordinary configuration change. */
  setRequestedOrientation(token: ActivityToken, orientation: ScreenOrientation): void {
    const { wm, configuration, visibility } = this.am;
    this.on(token, (r) => {
      r.window.requestedOrientation = orientation;
      wm.appOrientation.warnIfIgnored(r.window, wm.display.panel);
      const values = wm.updateOrientationFromAppTokens();
      if (values) configuration.updateForDisplay(values, visibility.shouldBeVisible(r) ? r : null, false);
    });
  }

  getRequestedOrientation(token: ActivityToken): ScreenOrientation {
    return this.am.tasks.forToken(token)?.window.requestedOrientation ?? 'unspecified';
  }

  /** All that this does is discard the saved state, which a running activity has outgrown. */
  activityResumed(token: ActivityToken): void {
    this.on(token, (r) => r.setSavedState(null));
  }

  activityIdle(token: ActivityToken): void {
    this.on(token, (r) => this.am.stopper.activityIdleInternal(r, false));
  }

  activityPaused(token: ActivityToken, state: Bundle | null): void {
    this.on(token, (r) => this.am.stack.activityPaused(r, state));
  }

  activityStopped(token: ActivityToken, state: Bundle | null): void {
    this.on(token, (r) => this.am.stopper.activityStopped(r, state));
  }

  activityDestroyed(token: ActivityToken): void {
    this.on(token, (r) => this.am.finisher.removeFromHistory(r));
  }

  activityRelaunched(token: ActivityToken): void {
    this.on(token, (r) => this.am.relauncher.activityRelaunched(r));
  }

  activityTopResumedStateLost(): void {
    this.am.topResumed?.onReleased();
  }

  reportSizeConfigurations(token: ActivityToken, sizes: SizeConfigurationBuckets): void {
    this.on(token, (r) => {
      r.sizeBuckets = sizes;
    });
  }

  private on(token: ActivityToken, act: (r: ActivityRecord) => void): void {
    const r = this.am.tasks.forToken(token);
    if (r) act(r);
  }
}
