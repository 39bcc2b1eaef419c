import { requireInstance, requireMethod, requireOwner } from '../arguments.ts';
import { Event, type Lifecycle, type LifecycleOwner, State } from '../lifecycle/lifecycle.ts';
import { decide, javaClass, OnBackInvokedDispatcher, traceCalls } from '../platform.ts';

export interface OnBackPressedDispatcherOwner extends LifecycleOwner {
  getOnBackPressedDispatcher(): OnBackPressedDispatcher;
}

/** One addition of a callback to a dispatcher. */
interface Registration {
  readonly callback: OnBackPressedCallback;
  started: boolean;
  enabledChanged(): void;
  cancel(): void;
}

const registrations = new WeakMap<OnBackPressedCallback, Set<Registration>>();

/** Takes Back while it is enabled. Extend it and define `handleOnBackPressed`. */
export abstract class OnBackPressedCallback {
  #enabled: boolean;

  constructor(enabled: boolean) {
    this.#enabled = enabled;
    registrations.set(this, new Set());
  }

  abstract handleOnBackPressed(): void;

  isEnabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
    for (const registration of registrations.get(this) ?? []) registration.enabledChanged();
  }

  /** Takes it out of every dispatcher. */
  remove(): void {
    for (const registration of registrations.get(this) ?? []) registration.cancel();
  }
}

type BackAction = (this: OnBackPressedCallback) => void;

class ActionCallback extends OnBackPressedCallback {
  readonly #action: BackAction;

  constructor(enabled: boolean, action: BackAction) {
    super(enabled);
    this.#action = action;
  }

  handleOnBackPressed(): void {
    this.#action();
  }
}

/** Gives Back to the newest enabled callback, with or without predictive back. */
export class OnBackPressedDispatcher {
  readonly #fallback: (() => void) | null;
  /** Oldest first. */
  readonly #added = new Set<Registration>();
  readonly #onBackInvoked = (): void => this.onBackPressed();
  #invoker: OnBackInvokedDispatcher | null = null;
  #registered = false;

  constructor(fallbackOnBackPressed: (() => void) | null = null) {
    this.#fallback = fallbackOnBackPressed;
  }

  addCallback(callback: OnBackPressedCallback): void;
  /** The callback counts only while `owner` is started, and keeps its place in the order meanwhile. */
  addCallback(owner: LifecycleOwner, callback: OnBackPressedCallback): void;
  /** Kotlin's short form. It returns the callback that it makes, which is also `this` in the function. */
  addCallback(owner: LifecycleOwner | null, onBackPressed: BackAction): OnBackPressedCallback;
  addCallback(...args: unknown[]): OnBackPressedCallback {
    const last = args.pop();
    const [owner = null, enabled = true] = args as [(LifecycleOwner | null)?, boolean?];
    const callback =
      typeof last === 'function'
        ? new ActionCallback(enabled, last as BackAction)
        : (last as OnBackPressedCallback);
    if (owner) requireOwner('addCallback', owner, 'getLifecycle');
    requireInstance('addCallback', callback, OnBackPressedCallback);
    requireMethod(callback, 'handleOnBackPressed');
    if (owner?.getLifecycle().currentState !== State.DESTROYED)
      this.#register(callback, owner?.getLifecycle());
    return callback;
  }

  hasEnabledCallbacks(): boolean {
    return this.#newestEnabled() !== undefined;
  }

  /** With no enabled callback, the activity does what the platform would. */
  onBackPressed(): void {
    const callback = this.#newestEnabled();
    decide('OnBackPressedDispatcher.picksCallback', null, { outcome: callback ? 'callback' : 'fallback' });
    if (callback) callback.handleOnBackPressed();
    else this.#fallback?.();
  }

  setOnBackInvokedDispatcher(invoker: OnBackInvokedDispatcher): void {
    this.#invoker = invoker;
    this.#updateInvoker();
  }

  #register(callback: OnBackPressedCallback, lifecycle: Lifecycle | undefined): void {
    const follow = (_: LifecycleOwner, event: Event): void => {
      registration.started = event.getTargetState().isAtLeast(State.STARTED);
      if (event === Event.ON_DESTROY) registration.cancel();
      else this.#updateInvoker();
    };
    const registration: Registration = {
      callback,
      started: !lifecycle,
      enabledChanged: () => this.#updateInvoker(),
      cancel: () => {
        lifecycle?.removeObserver(follow);
        registrations.get(callback)?.delete(registration);
        this.#added.delete(registration);
        this.#updateInvoker();
      },
    };
    registrations.get(callback)?.add(registration);
    this.#added.add(registration);
    lifecycle?.addObserver(follow);
    this.#updateInvoker();
  }

  #newestEnabled(): OnBackPressedCallback | undefined {
    return [...this.#added].findLast(({ callback, started }) => started && callback.isEnabled())?.callback;
  }

  /** Predictive back has to know ahead of time whether the app wants it. */
  #updateInvoker(): void {
    if (!this.#invoker || this.#registered === this.hasEnabledCallbacks()) return;
    this.#registered = !this.#registered;
    if (this.#registered) {
      this.#invoker.registerOnBackInvokedCallback(
        OnBackInvokedDispatcher.PRIORITY_DEFAULT,
        this.#onBackInvoked,
      );
    } else this.#invoker.unregisterOnBackInvokedCallback(this.#onBackInvoked);
  }
}

javaClass(OnBackPressedCallback, 'androidx.activity.OnBackPressedCallback');
javaClass(OnBackPressedDispatcher, 'androidx.activity.OnBackPressedDispatcher');
traceCalls(OnBackPressedDispatcher, 'OnBackPressedDispatcher', ['onBackPressed']);
