import { requireInstance, requireMethod, requireOwner } from '../arguments.ts';
import { Event, type LifecycleOwner, State } from '../lifecycle/lifecycle.ts';
import { decide, javaClass, OnBackInvokedDispatcher, traceCalls } from '../platform.ts';

export interface OnBackPressedDispatcherOwner extends LifecycleOwner {
  getOnBackPressedDispatcher(): OnBackPressedDispatcher;
}

/** One addition of a callback to a dispatcher. */
interface Registration {
  readonly callback: OnBackPressedCallback;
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

/** Gives Back to the newest enabled callback, with or without predictive back. */
export class OnBackPressedDispatcher {
  readonly #fallback: (() => void) | null;
  /** Oldest first. */
  readonly #active = new Set<Registration>();
  readonly #onBackInvoked = (): void => this.onBackPressed();
  #invoker: OnBackInvokedDispatcher | null = null;
  #registered = false;

  constructor(fallbackOnBackPressed: (() => void) | null = null) {
    this.#fallback = fallbackOnBackPressed;
  }

  addCallback(callback: OnBackPressedCallback): void;
  /** The callback is added each time that `owner` starts, and taken out when it stops. */
  addCallback(owner: LifecycleOwner, callback: OnBackPressedCallback): void;
  addCallback(first: LifecycleOwner | OnBackPressedCallback, second?: OnBackPressedCallback): void {
    if (second) requireOwner('addCallback', first, 'getLifecycle');
    const callback = second ?? (first as OnBackPressedCallback);
    requireInstance('addCallback', callback, OnBackPressedCallback);
    requireMethod(callback, 'handleOnBackPressed');
    const lifecycle = second && (first as LifecycleOwner).getLifecycle();
    if (lifecycle?.currentState === State.DESTROYED) return;

    const follow = (_: LifecycleOwner, event: Event): void => {
      if (event === Event.ON_START || event === Event.ON_STOP)
        this.#setActive(registration, event === Event.ON_START);
      else if (event === Event.ON_DESTROY) registration.cancel();
    };
    const registration: Registration = {
      callback,
      enabledChanged: () => this.#updateInvoker(),
      cancel: () => {
        lifecycle?.removeObserver(follow);
        registrations.get(callback)?.delete(registration);
        this.#setActive(registration, false);
      },
    };
    registrations.get(callback)?.add(registration);
    if (lifecycle) lifecycle.addObserver(follow);
    else this.#setActive(registration, true);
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

  #newestEnabled(): OnBackPressedCallback | undefined {
    return [...this.#active].findLast(({ callback }) => callback.isEnabled())?.callback;
  }

  #setActive(registration: Registration, active: boolean): void {
    if (active) this.#active.add(registration);
    else this.#active.delete(registration);
    this.#updateInvoker();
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
