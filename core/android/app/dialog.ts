import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { Bundle } from '../os/bundle.ts';
import { Handler, Looper } from '../os/handler.ts';
import { hook, javaClass } from '../os/java-class.ts';
import { IllegalStateException } from '../os/throwable.ts';
import { traceCalls } from '../os/tracing.ts';
import { PhoneWindow } from '../view/phone-window.ts';
import { View } from '../view/view.ts';
import type { Activity } from './activity.ts';
import { baseOf, Context } from './context.ts';
import { BadTokenException } from './exceptions.ts';
import { messages } from './messages.ts';

const SHOWING_TAG = 'android:dialogShowing';
const HIERARCHY_TAG = 'android:dialogHierarchy';

export type DialogListener = (dialog: Dialog) => void;

/**
 * A second window of an activity, which stays resumed behind it. Nothing saves a Dialog: dismiss it
 * before the activity is destroyed, or let a `DialogFragment` look after it.
 */
export class Dialog {
  readonly #context: Activity;
  readonly #window: PhoneWindow;
  readonly #listeners: { dismiss?: DialogListener | null; cancel?: DialogListener | null } = {};
  #title = '';
  #cancelable = true;
  #created = false;
  #showing = false;
  #canceled = false;
  #listenersTaken = false;

  constructor(context: Activity) {
    if (!(context instanceof Context)) throw new ScenarioError(messages.notActivity(quote(context)));
    this.#context = context;
    this.#window = new PhoneWindow(context, {
      onAttachedToWindow: () => hook(this, 'Dialog', 'onAttachedToWindow', () => this.onAttachedToWindow()),
      onDetachedFromWindow: () =>
        hook(this, 'Dialog', 'onDetachedFromWindow', () => this.onDetachedFromWindow()),
      onWindowFocusChanged: (has) =>
        hook(this, 'Dialog', 'onWindowFocusChanged', () => this.onWindowFocusChanged(has)),
    });
  }

  /** @internal */
  get traceLabel(): string {
    return this.constructor.name;
  }

  getContext(): Activity {
    return this.#context;
  }

  getWindow(): PhoneWindow {
    return this.#window;
  }

  setContentView(view: View): void {
    this.#window.setContentView(view);
  }

  findViewById<T extends View = View>(id: string): T {
    return this.#window.findViewById<T>(id);
  }

  setTitle(title: string): void {
    this.#title = title;
  }

  /** Whether Back closes it. */
  setCancelable(cancelable: boolean): void {
    this.#cancelable = cancelable;
  }

  /** Called, in a later message, whenever the dialog has been dismissed. */
  setOnDismissListener(listener: DialogListener | null): void {
    this.#requireUntaken('OnDismissListener');
    this.#listeners.dismiss = listener;
  }

  /** Called, in a later message, when Back or `cancel()` has closed it. */
  setOnCancelListener(listener: DialogListener | null): void {
    this.#requireUntaken('OnCancelListener');
    this.#listeners.cancel = listener;
  }

  /** @internal The platform's DialogFragment needs both listeners for itself. */
  takeCancelAndDismissListeners(cancel: DialogListener, dismiss: DialogListener): void {
    if (!this.#listenersTaken && (this.#listeners.cancel || this.#listeners.dismiss)) {
      throw new IllegalStateException("You can not set Dialog's OnCancelListener or OnDismissListener");
    }
    Object.assign(this.#listeners, { cancel, dismiss });
    this.#listenersTaken = true;
  }

  /** True until `dismiss()`, even if the system has removed a leaked window meanwhile. */
  isShowing(): boolean {
    const visible = this.#window.getDecorView().getVisibility() === View.VISIBLE;
    return this.#showing && (visible || baseOf(this.#context).thread.facts.hiddenDialogIsShowing);
  }

  /** Adds the dialog's window. It throws `BadTokenException` if the activity has finished, or the context is not one. */
  show(): void {
    this.#window.getDecorView().setVisibility(View.VISIBLE);
    if (this.#showing) return;
    this.#canceled = false;
    this.#dispatchOnCreate(null);
    hook(this, 'Dialog', 'onStart', () => this.onStart());
    const { thread, token } = baseOf(this.#context);
    if (!token) {
      const fault = thread.facts.knowsNullWindowToken
        ? 'for an application'
        : 'valid; is your activity running?';
      throw new BadTokenException(`Unable to add window -- token null is not ${fault}`);
    }
    thread.windows.addView(this.#window.getDecorView(), {
      type: 'dialog',
      title: this.#title || this.traceLabel,
      token,
      onBackPressed: () => hook(this, 'Dialog', 'onBackPressed', () => this.onBackPressed()),
    });
    this.#showing = true;
  }

  /** Makes it invisible but keeps its window, which can still leak. */
  hide(): void {
    if (this.#showing) this.#window.getDecorView().setVisibility(View.GONE);
  }

  /** Removes the dialog's window. It throws if the activity's destruction has removed it already. */
  dismiss(): void {
    if (!this.#showing) return;
    try {
      baseOf(this.#context).thread.windows.removeView(this.#window.getDecorView());
    } finally {
      hook(this, 'Dialog', 'onStop', () => this.onStop());
      this.#showing = false;
      this.#send(this.#listeners.dismiss);
    }
  }

  cancel(): void {
    if (!this.#canceled) this.#send(this.#listeners.cancel);
    this.#canceled = true;
    this.dismiss();
  }

  onBackPressed(): void {
    if (this.#cancelable) this.cancel();
  }

  /** Called before it is first shown. */
  onCreate(_savedInstanceState: Bundle | null): void {}

  onStart(): void {}

  onStop(): void {}

  onAttachedToWindow(): void {}

  onWindowFocusChanged(_hasFocus: boolean): void {}

  onDetachedFromWindow(): void {}

  /** Its views' state and whether it is showing. Only a DialogFragment calls this for you. */
  onSaveInstanceState(): Bundle {
    const state = new Bundle();
    state.putBoolean(SHOWING_TAG, this.#showing);
    if (this.#created) state.putBundle(HIERARCHY_TAG, this.#window.saveHierarchyState());
    return state;
  }

  onRestoreInstanceState(savedInstanceState: Bundle): void {
    const hierarchy = savedInstanceState.getBundle(HIERARCHY_TAG);
    if (!hierarchy) return;
    this.#dispatchOnCreate(savedInstanceState);
    this.#window.restoreHierarchyState(hierarchy);
    if (savedInstanceState.getBoolean(SHOWING_TAG)) this.show();
  }

  #dispatchOnCreate(savedInstanceState: Bundle | null): void {
    if (this.#created) return;
    hook(this, 'Dialog', 'onCreate', () => this.onCreate(savedInstanceState));
    this.#created = true;
  }

  #requireUntaken(listener: string): void {
    if (!this.#listenersTaken) return;
    throw new IllegalStateException(
      `${listener} is already taken by DialogFragment and can not be replaced.`,
    );
  }

  #send(listener: DialogListener | null | undefined): void {
    if (listener) new Handler(Looper.getMainLooper()).post(() => listener(this));
  }
}

javaClass(Dialog, 'android.app.Dialog');
traceCalls(Dialog, 'Dialog', ['show', 'dismiss']);
