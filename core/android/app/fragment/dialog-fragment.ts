import { DIALOG_STATE_TAG, DialogOptions } from '../../fragment-base/dialog-options.ts';
import type { Bundle } from '../../os/bundle.ts';
import { NullPointerException } from '../../os/exceptions.ts';
import { hook, javaClass } from '../../os/java-class.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import type { Activity } from '../activity.ts';
import { Dialog } from '../dialog.ts';
import { Fragment } from './fragment.ts';
import { FragmentManager } from './fragment-manager.ts';
import type { FragmentTransaction } from './fragment-transaction.ts';

/** A fragment that owns a Dialog: it dismisses it with the old activity and shows another with the new. */
export class DialogFragment extends Fragment {
  readonly #options: DialogOptions = new DialogOptions();
  #dialog: Dialog | null = null;

  /** Adds the fragment and commits, so it throws once the activity has saved its state. */
  show(via: FragmentManager | FragmentTransaction, tag: string | null = null): number {
    this.#options.markShown();
    const transaction = via instanceof FragmentManager ? via.beginTransaction() : via;
    this.#options.backStackId = transaction.add(this, tag).commit();
    return this.#options.backStackId;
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
    return this.#options.cancelable;
  }

  setCancelable(cancelable: boolean): void {
    this.#options.cancelable = cancelable;
    this.#dialog?.setCancelable(cancelable);
  }

  getShowsDialog(): boolean {
    return this.#options.showsDialog;
  }

  setShowsDialog(showsDialog: boolean): void {
    this.#options.showsDialog = showsDialog;
  }

  /** Returns the dialog, without showing it. By default it is an empty one for `onCreateView` to fill. */
  onCreateDialog(_savedInstanceState: Bundle | null): Dialog {
    return new Dialog(this.getActivity() as Activity);
  }

  onCancel(_dialog: Dialog): void {}

  /** Called after any dismissal, including the one in a relaunch. */
  onDismiss(_dialog: Dialog): void {
    if (!this.#options.viewDestroyed) this.#dismissInternal(true);
  }

  override onAttach(activity: Activity): void {
    super.onAttach(activity);
    this.#options.markAttached(true);
  }

  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    this.#options.restore(savedInstanceState, this.getId());
  }

  /** @internal */
  override prepareForView(savedInstanceState: Bundle | null): void {
    if (!this.#options.showsDialog) return;
    this.#dialog = hook(this, 'Fragment', 'onCreateDialog', () => this.onCreateDialog(savedInstanceState));
  }

  override onActivityCreated(savedInstanceState: Bundle | null): void {
    super.onActivityCreated(savedInstanceState);
    if (!this.#options.showsDialog) return;
    const [dialog, view] = [this.#dialog, this.getView()];
    if (!dialog) throw new NullPointerException(`DialogFragment ${this} has no Dialog`);
    if (view?.getParent())
      throw new IllegalStateException('DialogFragment can not be attached to a container view');
    if (view) dialog.setContentView(view);
    dialog.setCancelable(this.#options.cancelable);
    dialog.takeCancelAndDismissListeners(
      () => hook(this, 'Fragment', 'onCancel', () => this.onCancel(dialog)),
      () => hook(this, 'Fragment', 'onDismiss', () => this.onDismiss(dialog)),
    );
    const dialogState = savedInstanceState?.getBundle(DIALOG_STATE_TAG);
    if (dialogState) dialog.onRestoreInstanceState(dialogState);
  }

  override onStart(): void {
    super.onStart();
    if (!this.#dialog) return;
    this.#options.viewDestroyed = false;
    this.#dialog.show();
  }

  override onStop(): void {
    super.onStop();
    this.#dialog?.hide();
  }

  override onSaveInstanceState(outState: Bundle): void {
    if (this.#dialog) outState.putBundle(DIALOG_STATE_TAG, this.#dialog.onSaveInstanceState());
    this.#options.save(outState);
  }

  override onDestroyView(): void {
    super.onDestroyView();
    this.#closeDialog();
  }

  override onDetach(): void {
    super.onDetach();
    this.#options.markAttached(false);
  }

  #closeDialog(): void {
    this.#options.viewDestroyed = true;
    this.#dialog?.dismiss();
    this.#dialog = null;
  }

  #dismissInternal(allowStateLoss: boolean): void {
    if (!this.#options.markDismissed()) return;
    this.#closeDialog();
    const manager = this.getFragmentManager();
    if (!manager) throw new NullPointerException(`Fragment ${this} has no FragmentManager`);
    const { backStackId } = this.#options;
    this.#options.backStackId = -1;
    if (backStackId >= 0) manager.popBackStack(backStackId, FragmentManager.POP_BACK_STACK_INCLUSIVE);
    else if (allowStateLoss) manager.beginTransaction().remove(this).commitAllowingStateLoss();
    else manager.beginTransaction().remove(this).commit();
  }
}

javaClass(DialogFragment, 'android.app.DialogFragment');
