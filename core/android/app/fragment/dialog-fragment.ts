import type { Bundle } from '../../os/bundle.ts';
import { NullPointerException } from '../../os/exceptions.ts';
import { hook, javaClass } from '../../os/java-class.ts';
import { Dialog } from '../dialog.ts';
import { Fragment } from './fragment.ts';
import type { FragmentManager } from './fragment-manager.ts';

const DIALOG_STATE_TAG = 'android:savedDialogState';
const CANCELABLE_TAG = 'android:cancelable';

/** A fragment that owns a Dialog: it dismisses it with the old activity and shows another with the new. */
export class DialogFragment extends Fragment {
  #dialog: Dialog | null = null;
  #cancelable = true;
  #dismissed = false;
  #viewDestroyed = false;

  /** Adds the fragment and commits, so it throws once the activity has saved its state. */
  show(manager: FragmentManager, tag: string | null = null): void {
    this.#dismissed = false;
    manager.beginTransaction().add(this, tag).commit();
  }

  /** Closes the dialog and removes the fragment. */
  dismiss(): void {
    this.#dismissInternal(false);
  }

  dismissAllowingStateLoss(): void {
    this.#dismissInternal(true);
  }

  getDialog(): Dialog | null {
    return this.#dialog;
  }

  isCancelable(): boolean {
    return this.#cancelable;
  }

  setCancelable(cancelable: boolean): void {
    this.#cancelable = cancelable;
    this.#dialog?.setCancelable(cancelable);
  }

  /** Returns the dialog, without showing it. By default it is an empty one for `onCreateView` to fill. */
  onCreateDialog(_savedInstanceState: Bundle | null): Dialog {
    return new Dialog(this.requireActivity());
  }

  onCancel(_dialog: Dialog): void {}

  /** Called after any dismissal, including the one in a relaunch. */
  onDismiss(_dialog: Dialog): void {
    if (!this.#viewDestroyed) this.#dismissInternal(true);
  }

  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    if (savedInstanceState) this.#cancelable = savedInstanceState.getBoolean(CANCELABLE_TAG, true);
  }

  /** @internal One that was added to a container is an ordinary fragment. */
  override prepareForView(savedInstanceState: Bundle | null): void {
    if (this.getId() !== null) return;
    this.#dialog = hook(this, 'Fragment', 'onCreateDialog', () => this.onCreateDialog(savedInstanceState));
  }

  override onActivityCreated(savedInstanceState: Bundle | null): void {
    super.onActivityCreated(savedInstanceState);
    const dialog = this.#dialog;
    if (!dialog) return;
    const view = this.getView();
    if (view) dialog.setContentView(view);
    dialog.setCancelable(this.#cancelable);
    dialog.setOnCancelListener(() => hook(this, 'Fragment', 'onCancel', () => this.onCancel(dialog)));
    dialog.setOnDismissListener(() => hook(this, 'Fragment', 'onDismiss', () => this.onDismiss(dialog)));
    const dialogState = savedInstanceState?.getBundle(DIALOG_STATE_TAG);
    if (dialogState) dialog.onRestoreInstanceState(dialogState);
  }

  override onStart(): void {
    super.onStart();
    if (!this.#dialog) return;
    this.#viewDestroyed = false;
    this.#dialog.show();
  }

  override onStop(): void {
    super.onStop();
    this.#dialog?.hide();
  }

  override onSaveInstanceState(outState: Bundle): void {
    if (this.#dialog) outState.putBundle(DIALOG_STATE_TAG, this.#dialog.onSaveInstanceState());
    if (!this.#cancelable) outState.putBoolean(CANCELABLE_TAG, false);
  }

  override onDestroyView(): void {
    super.onDestroyView();
    this.#closeDialog();
  }

  #closeDialog(): void {
    this.#viewDestroyed = true;
    this.#dialog?.dismiss();
    this.#dialog = null;
  }

  #dismissInternal(allowStateLoss: boolean): void {
    if (this.#dismissed) return;
    this.#dismissed = true;
    this.#closeDialog();
    const manager = this.getFragmentManager();
    if (!manager) throw new NullPointerException(`Fragment ${this} has no FragmentManager`);
    const removal = manager.beginTransaction().remove(this);
    if (allowStateLoss) removal.commitAllowingStateLoss();
    else removal.commit();
  }
}

javaClass(DialogFragment, 'android.app.DialogFragment');
