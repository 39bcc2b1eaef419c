import { javaClass } from '../os/java-class.ts';
import type { Configuration } from '../res/configuration.ts';
import type { Activity } from './activity.ts';
import { ActivityInTask } from './activity-in-task.ts';
import { type ActivityInstance, instanceOf } from './activity-instance.ts';
import { argsOf, type PictureInPictureParams } from './picture-in-picture-params.ts';

/** The part of `Activity` that deals with split screen, free-form windows and picture-in-picture. */
export abstract class ActivityInWindow extends ActivityInTask {
  /** It has entered or left split screen, a free-form window or picture-in-picture, and has not been recreated for it. */
  onMultiWindowModeChanged(_isInMultiWindowMode: boolean, _newConfig: Configuration): void {}

  /** It has entered or left picture-in-picture, and has not been recreated for it. */
  onPictureInPictureModeChanged(_isInPictureInPictureMode: boolean, _newConfig: Configuration): void {}

  /** From API 30: the user is leaving, so now is the time to enter picture-in-picture. `onUserLeaveHint` follows. */
  onPictureInPictureRequested(): boolean {
    return false;
  }

  /** Whether it is in split screen, a free-form window or picture-in-picture. */
  isInMultiWindowMode(): boolean {
    this.#instance.requireApi('hasMultiWindow', 'isInMultiWindowMode()');
    return this.#instance.mode.inMultiWindow;
  }

  isInPictureInPictureMode(): boolean {
    this.#instance.requireApi('hasMultiWindow', 'isInPictureInPictureMode()');
    return this.#instance.mode.inPictureInPicture;
  }

  /** Moves it to a small window, where it is paused, and returns whether it did. It needs `supportsPictureInPicture`. */
  enterPictureInPictureMode(params?: PictureInPictureParams): boolean {
    this.#instance.requireApi('hasPictureInPicture', 'enterPictureInPictureMode()');
    const args = params === undefined ? {} : argsOf('enterPictureInPictureMode', params);
    return this.#instance.mode.enterPictureInPictureMode(args);
  }

  /** Sets the shape of its small window, now or for later, and whether the system enters it unasked. */
  setPictureInPictureParams(params: PictureInPictureParams): void {
    const { thread, token } = this.#instance;
    this.#instance.requireApi('hasPictureInPicture', 'setPictureInPictureParams()');
    thread.activityClient.setPictureInPictureParams(token, argsOf('setPictureInPictureParams', params));
  }

  get #instance(): ActivityInstance {
    return instanceOf(this as unknown as Activity);
  }
}

javaClass(ActivityInWindow, 'android.app.Activity');
