import type { Listener } from '../arguments.ts';
import { Activity, type Configuration, type Intent, javaClass } from '../platform.ts';
import { Listeners } from './listeners.ts';

export type Consumer<T> = Listener<'accept', (value: T) => void>;

export interface MultiWindowModeChangedInfo {
  isInMultiWindowMode(): boolean;
  getNewConfig(): Configuration;
}

export interface PictureInPictureModeChangedInfo {
  isInPictureInPictureMode(): boolean;
  getNewConfig(): Configuration;
}

/** The part of `ComponentActivity` that passes callbacks on to listeners, such as its fragments. */
export class ActivityWithListeners extends Activity {
  readonly #configuration = new Listeners<'accept', Configuration>('accept');
  readonly #newIntent = new Listeners<'accept', Intent>('accept');
  readonly #userLeaveHint = new Listeners<'run', void>('run');
  readonly #multiWindow = new Listeners<'accept', MultiWindowModeChangedInfo>('accept');
  readonly #pictureInPicture = new Listeners<'accept', PictureInPictureModeChangedInfo>('accept');

  override onConfigurationChanged(newConfig: Configuration): void {
    super.onConfigurationChanged(newConfig);
    this.#configuration.tell(newConfig);
  }

  override onNewIntent(intent: Intent): void {
    super.onNewIntent(intent);
    this.#newIntent.tell(intent);
  }

  override onUserLeaveHint(): void {
    super.onUserLeaveHint();
    this.#userLeaveHint.tell();
  }

  override onMultiWindowModeChanged(isInMode: boolean, newConfig: Configuration): void {
    super.onMultiWindowModeChanged(isInMode, newConfig);
    this.#multiWindow.tell({ isInMultiWindowMode: () => isInMode, getNewConfig: () => newConfig });
  }

  override onPictureInPictureModeChanged(isInMode: boolean, newConfig: Configuration): void {
    super.onPictureInPictureModeChanged(isInMode, newConfig);
    this.#pictureInPicture.tell({ isInPictureInPictureMode: () => isInMode, getNewConfig: () => newConfig });
  }

  addOnConfigurationChangedListener(listener: Consumer<Configuration>): void {
    this.#configuration.add('addOnConfigurationChangedListener', listener);
  }

  removeOnConfigurationChangedListener(listener: Consumer<Configuration>): void {
    this.#configuration.remove(listener);
  }

  addOnNewIntentListener(listener: Consumer<Intent>): void {
    this.#newIntent.add('addOnNewIntentListener', listener);
  }

  removeOnNewIntentListener(listener: Consumer<Intent>): void {
    this.#newIntent.remove(listener);
  }

  addOnUserLeaveHintListener(listener: Listener<'run', () => void>): void {
    this.#userLeaveHint.add('addOnUserLeaveHintListener', listener);
  }

  removeOnUserLeaveHintListener(listener: Listener<'run', () => void>): void {
    this.#userLeaveHint.remove(listener);
  }

  addOnMultiWindowModeChangedListener(listener: Consumer<MultiWindowModeChangedInfo>): void {
    this.#multiWindow.add('addOnMultiWindowModeChangedListener', listener);
  }

  removeOnMultiWindowModeChangedListener(listener: Consumer<MultiWindowModeChangedInfo>): void {
    this.#multiWindow.remove(listener);
  }

  addOnPictureInPictureModeChangedListener(listener: Consumer<PictureInPictureModeChangedInfo>): void {
    this.#pictureInPicture.add('addOnPictureInPictureModeChangedListener', listener);
  }

  removeOnPictureInPictureModeChangedListener(listener: Consumer<PictureInPictureModeChangedInfo>): void {
    this.#pictureInPicture.remove(listener);
  }
}

javaClass(ActivityWithListeners, 'androidx.activity.ComponentActivity');
