import { BaseFragment } from '../../android/fragment-base/base-fragment.ts';
import { requireOf } from '../../android/fragment-base/calls.ts';
import { DIALOG_STATE_TAG, DialogOptions } from '../../android/fragment-base/dialog-options.ts';
import { type Bundle, Dialog, hook, IllegalStateException, javaClass } from '../platform.ts';
import {
  ViewTreeLifecycleOwner,
  ViewTreeSavedStateRegistryOwner,
  ViewTreeViewModelStoreOwner,
} from '../view-tree-owners.ts';
import { Fragment } from './fragment.ts';
import type { FragmentActivity } from './fragment-activity.ts';
import { FragmentManager } from './fragment-manager.ts';
import type { FragmentTransaction } from './fragment-transaction.ts';

type Commit = 'commit' | 'commitAllowingStateLoss' | 'commitNow';

/** A fragment that owns a Dialog: it dismisses it with the old activity and shows another with the new. */
export class DialogFragment extends Fragment {
  readonly #options: DialogOptions = new DialogOptions();
  #dialog: Dialog | null = null;

  /** Adds the fragment and commits, so it throws once the activity has stopped or saved its state. */
  show(via: FragmentManager | FragmentTransaction, tag: string | null = null): number {
    this.#options.backStackId = this.#adding(via, tag).commit();
    return this.#options.backStackId;
  }

  showNow(manager: FragmentManager, tag: string | null = null): void {
    this.#adding(manager, tag).commitNow();
  }

  /** Closes the dialog, calls `onDismiss` at once, and commits the fragment's removal. */
  dismiss(): void {
    this.#dismissInternal('commit');
  }

  dismissNow(): void {
    this.#dismissInternal('commitNow');
  }

  dismissAllowingStateLoss(): void {
    this.#dismissInternal('commitAllowingStateLoss');
  }

  getDialog(): Dialog | null {
    return this.#dialog;
  }

  requireDialog(): Dialog {
    if (this.#dialog) return this.#dialog;
    throw new IllegalStateException(`DialogFragment ${this} does not have a Dialog.`);
  }

  getShowsDialog(): boolean {
    return this.#options.showsDialog;
  }

  setShowsDialog(showsDialog: boolean): void {
    this.#options.showsDialog = showsDialog;
  }

  isCancelable(): boolean {
    return this.#options.cancelable;
  }

  setCancelable(cancelable: boolean): void {
    this.#options.cancelable = cancelable;
    this.#dialog?.setCancelable(cancelable);
  }

  /** Returns the dialog, without showing it. Its cancel and dismiss listeners are replaced by the fragment's. */
  onCreateDialog(_savedInstanceState: Bundle | null): Dialog {
    return new Dialog(this.requireContext());
  }

  onCancel(_dialog: Dialog): void {}

  /** Called after any dismissal, including the one in a relaunch. */
  onDismiss(_dialog: Dialog): void {
    if (!this.#options.viewDestroyed) this.#dismissInternal('commitAllowingStateLoss', true);
  }

  override onAttach(context: FragmentActivity): void {
    super.onAttach(context);
    this.#options.markAttached(true);
  }

  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    this.#options.restore(savedInstanceState, this.getId());
  }

  /** @internal */
  override prepareForView(savedInstanceState: Bundle | null): void {
    if (!this.#options.showsDialog) return;
    const made = hook(this, 'Fragment', 'onCreateDialog', () => this.onCreateDialog(savedInstanceState));
    if (!this.#options.showsDialog) return;
    const dialog = requireOf(this, made ?? null, 'did not return a Dialog from onCreateDialog().');
    this.#setDialog(dialog);
    dialog.setCancelable(this.#options.cancelable);
    dialog.setOnCancelListener(() => this.#tell('onCancel'));
    dialog.setOnDismissListener(() => this.#tell('onDismiss'));
  }

  /** @internal */
  override afterCreateView(savedInstanceState: Bundle | null): void {
    const view = this.getView();
    if (!view) this.#restoreDialog(savedInstanceState);
    if (!view || !this.#options.showsDialog) return;
    if (view.getParent())
      throw new IllegalStateException('DialogFragment can not be attached to a container view');
    this.#dialog?.setContentView(view);
  }

  override onViewStateRestored(savedInstanceState: Bundle | null): void {
    super.onViewStateRestored(savedInstanceState);
    this.#restoreDialog(savedInstanceState);
  }

  override onStart(): void {
    super.onStart();
    if (!this.#dialog) return;
    const decor = this.#dialog.getWindow().getDecorView();
    ViewTreeLifecycleOwner.set(decor, this);
    ViewTreeViewModelStoreOwner.set(decor, this);
    ViewTreeSavedStateRegistryOwner.set(decor, this);
    this.#options.viewDestroyed = false;
    this.#dialog.show();
  }

  /** The dialog is saved as not showing, so that the next one waits for `onStart`. */
  override onSaveInstanceState(outState: Bundle): void {
    const dialogState = this.#dialog?.onSaveInstanceState();
    dialogState?.putBoolean('android:dialogShowing', false);
    if (dialogState) outState.putBundle(DIALOG_STATE_TAG, dialogState);
    this.#options.save(outState);
  }

  override onStop(): void {
    super.onStop();
    this.#dialog?.hide();
  }

  override onDestroyView(): void {
    super.onDestroyView();
    this.#options.viewDestroyed = true;
    this.#closeDialog();
    if (!this.#options.dismissed) this.#tell('onDismiss');
    this.#setDialog(null);
  }

  override onDetach(): void {
    super.onDetach();
    this.#options.markAttached(false);
  }

  #adding(via: FragmentManager | FragmentTransaction, tag: string | null): FragmentTransaction {
    this.#options.markShown();
    return ('beginTransaction' in via ? via.beginTransaction().setReorderingAllowed(true) : via).add(
      this,
      tag,
    );
  }

  #setDialog(dialog: Dialog | null): void {
    this.#dialog = dialog;
    BaseFragment.baseRecordOf(this).dialogRoot = dialog?.getWindow().getDecorView() ?? null;
  }

  #restoreDialog(savedInstanceState: Bundle | null): void {
    const dialogState = savedInstanceState?.getBundle(DIALOG_STATE_TAG);
    if (dialogState) this.#dialog?.onRestoreInstanceState(dialogState);
  }

  /** A message from a dialog that has gone since is dropped. */
  #tell(method: 'onCancel' | 'onDismiss'): void {
    const dialog = this.#dialog;
    if (dialog) hook(this, 'Fragment', method, () => this[method](dialog));
  }

  #closeDialog(): void {
    this.#dialog?.setOnDismissListener(null);
    this.#dialog?.dismiss();
  }

  #dismissInternal(commit: Commit, alreadyTold = false): void {
    if (!this.#options.markDismissed()) return;
    this.#closeDialog();
    if (!alreadyTold) this.#tell('onDismiss');
    this.#options.viewDestroyed = true;
    const manager = this.getParentFragmentManager();
    const to = this.#options.backStackId;
    if (to < 0) manager.beginTransaction().setReorderingAllowed(true).remove(this)[commit]();
    else if (commit === 'commitNow')
      manager.popBackStackImmediate(to, FragmentManager.POP_BACK_STACK_INCLUSIVE);
    else manager.enqueueAction({ to, inclusive: true }, commit !== 'commit');
    this.#options.backStackId = -1;
  }
}

javaClass(DialogFragment, 'androidx.fragment.app.DialogFragment');
