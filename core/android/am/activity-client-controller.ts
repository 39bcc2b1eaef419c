import type { IActivityClient, PictureInPictureArgs } from '../ipc/activity-manager.ts';
import type { ActivityToken } from '../ipc/application-thread.ts';
import type { Bundle } from '../os/bundle.ts';
import { touch } from '../os/tracing.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';
import type { SizeConfigurationBuckets } from '../res/size-buckets.ts';
import { TaskController } from './task-controller.ts';

/** The system's end of an app's calls about its activities. */
export class ActivityClientController extends TaskController implements IActivityClient {
  /** If the display turns for it, what follows is an ordinary configuration change. */
  setRequestedOrientation(token: ActivityToken, orientation: ScreenOrientation): void {
    const { wm, configuration, visibility } = this.am;
    this.on(token, (r) => {
      r.window.setRequestedOrientation(orientation);
      wm.appOrientation.warnIfIgnored(r.window, 'requested');
      configuration.onOrientationRulesChanged(visibility.shouldBeVisible(r) ? r : null);
    });
  }

  /** A request that the large-screen rule overrules reads back as no request. */
  getRequestedOrientation(token: ActivityToken): ScreenOrientation {
    const r = this.am.tasks.forToken(token);
    return r ? this.am.wm.appOrientation.effectiveRequest(r.window) : 'unspecified';
  }

  enterPictureInPictureMode(token: ActivityToken, args: PictureInPictureArgs): boolean {
    const r = this.am.tasks.forToken(token);
    return r !== undefined && this.am.pictureInPicture.enterPictureInPictureMode(r, args);
  }

  setPictureInPictureParams(token: ActivityToken, args: PictureInPictureArgs): void {
    this.on(token, (r) => this.am.pictureInPicture.setParams('setPictureInPictureParams', r, args));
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
      if (r.task.windowingMode !== 'fullscreen') touch('system');
    });
  }
}
