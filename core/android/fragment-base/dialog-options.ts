import type { Bundle } from '../os/bundle.ts';

export const DIALOG_STATE_TAG = 'android:savedDialogState';
const CANCELABLE_TAG = 'android:cancelable';
const SHOWS_DIALOG_TAG = 'android:showsDialog';
const BACK_STACK_ID_TAG = 'android:backStackId';

/** What either DialogFragment remembers about its dialog. */
export class DialogOptions {
  cancelable = true;
  showsDialog = true;
  /** The transaction that showed it, if that went on the back stack. */
  backStackId = -1;
  dismissed = false;
  shownByMe = false;
  viewDestroyed = false;

  markShown(): void {
    this.dismissed = false;
    this.shownByMe = true;
  }

  /** Returns false if it had been dismissed already. */
  markDismissed(): boolean {
    if (this.dismissed) return false;
    this.dismissed = true;
    this.shownByMe = false;
    return true;
  }

  /** One that was added by a plain transaction counts as shown for as long as it is attached. */
  markAttached(attached: boolean): void {
    if (!this.shownByMe) this.dismissed = !attached;
  }

  /** One that was added to a container is an ordinary fragment. */
  restore(saved: Bundle | null, containerId: string | null): void {
    this.showsDialog = containerId === null;
    if (!saved) return;
    this.cancelable = saved.getBoolean(CANCELABLE_TAG, true);
    this.showsDialog = saved.getBoolean(SHOWS_DIALOG_TAG, this.showsDialog);
    this.backStackId = saved.getInt(BACK_STACK_ID_TAG, -1);
  }

  save(outState: Bundle): void {
    if (!this.cancelable) outState.putBoolean(CANCELABLE_TAG, false);
    if (!this.showsDialog) outState.putBoolean(SHOWS_DIALOG_TAG, false);
    if (this.backStackId !== -1) outState.putInt(BACK_STACK_ID_TAG, this.backStackId);
  }
}
