import type { PictureInPictureArgs } from '../ipc/activity-manager.ts';
import { IllegalStateException } from '../os/throwable.ts';
import { Configuration } from '../res/configuration.ts';
import { inMultiWindowMode, type WindowingMode } from '../res/window-configuration.ts';
import type { ActivityInstance } from './activity-instance.ts';

/** What one activity instance knows of its window's mode, and the callbacks that tell it of a new one. */
export class WindowMode {
  inMultiWindow: boolean;
  inPictureInPicture: boolean;
  private reported: WindowingMode | undefined;
  private readonly instance: ActivityInstance;

  /** A new instance is born knowing, and gets no callback. */
  constructor(instance: ActivityInstance, { windowingMode }: Configuration) {
    this.instance = instance;
    this.reported = windowingMode;
    this.inMultiWindow = inMultiWindowMode(windowingMode);
    this.inPictureInPicture = windowingMode === 'pinned';
  }

  /** Runs just before `onConfigurationChanged`. */
  handleWindowingModeChangeIfNeeded(config: Configuration): void {
    const [before, now] = [this.reported, config.windowingMode];
    if (before === now) return;
    this.reported = now;
    if (!this.instance.thread.facts.modeComesWithConfiguration) {
      this.inMultiWindow = inMultiWindowMode(now);
      return;
    }
    if (before === 'pinned' || now === 'pinned') this.dispatchPictureInPictureModeChanged(config);
    if (inMultiWindowMode(before) !== inMultiWindowMode(now)) this.dispatchMultiWindowModeChanged(config);
  }

  dispatchPictureInPictureModeChanged(config: Configuration): void {
    this.inPictureInPicture = config.windowingMode === 'pinned';
    this.instance.performPictureInPictureModeChanged(this.inPictureInPicture, new Configuration(config));
  }

  dispatchMultiWindowModeChanged(config: Configuration): void {
    this.inMultiWindow = inMultiWindowMode(config.windowingMode);
    this.instance.performMultiWindowModeChanged(this.inMultiWindow, new Configuration(config));
  }

  enterPictureInPictureMode(args: PictureInPictureArgs): boolean {
    const { stopped, thread, token } = this.instance;
    if (stopped) throw new IllegalStateException('Activity must be resumed to enter picture-in-picture');
    this.inPictureInPicture = thread.activityClient.enterPictureInPictureMode(token, args);
    return this.inPictureInPicture;
  }
}
