import { functionOf, type Listener, requireOwner } from '../arguments.ts';
import {
  Handler,
  IllegalArgumentException,
  IllegalStateException,
  javaClass,
  Looper,
  onBackgroundThread,
  traceCalls,
} from '../platform.ts';
import { type LifecycleOwner, State } from './lifecycle.ts';

export type Observer<T> = Listener<'onChanged', (value: T) => void>;

interface Subscription<T> {
  readonly owner: LifecycleOwner | null;
  readonly deliver: (value: T) => void;
  readonly followOwner: () => void;
  active: boolean;
  /** The version of the value that it last received. */
  version: number;
}

const NEVER_SET = -1;

/** A value that tells its observers when it changes, while their owner is started. */
export class LiveData<T> {
  readonly #subscriptions = new Map<Observer<T>, Subscription<T>>();
  #value: T;
  #version: number;
  #posted: { value: T } | null = null;
  #dispatching = false;
  /** Something happened during a delivery, so that it has to start again. */
  #interrupted = false;
  /** Which of `onActive` and `onInactive` was called last, and whether it is still running. */
  #announced = { active: false, running: false };

  constructor(value?: T) {
    this.#value = (value ?? null) as T;
    this.#version = value === undefined ? NEVER_SET : 0;
  }

  /** The value, or `null` if none has been set. */
  getValue(): T {
    return this.#value;
  }

  /** Whether a value has been set, even `null`. */
  isInitialized(): boolean {
    return this.#version !== NEVER_SET;
  }

  /** @internal */
  get valueVersion(): number {
    return this.#version;
  }

  /** Delivers the latest value whenever `owner` is started, and lets go of both once it is destroyed. */
  observe(owner: LifecycleOwner, observer: Observer<T>): void {
    requireOwner('LiveData.observe', owner, 'getLifecycle');
    if (owner.getLifecycle().currentState === State.DESTROYED) return;
    const added = this.#subscribe('LiveData.observe', owner, observer);
    if (added) owner.getLifecycle().addObserver(added.followOwner);
  }

  /** Delivers every value until `removeObserver`, whatever becomes of the activity. */
  observeForever(observer: Observer<T>): void {
    const added = this.#subscribe('LiveData.observeForever', null, observer);
    if (added) this.#setActive(added, true);
  }

  removeObserver(observer: Observer<T>): void {
    const subscription = this.#subscriptions.get(observer);
    if (!subscription) return;
    this.#subscriptions.delete(observer);
    subscription.owner?.getLifecycle().removeObserver(subscription.followOwner);
    this.#setActive(subscription, false);
  }

  removeObservers(owner: LifecycleOwner): void {
    for (const [observer, it] of this.#subscriptions) if (it.owner === owner) this.removeObserver(observer);
  }

  hasObservers(): boolean {
    return this.#subscriptions.size > 0;
  }

  hasActiveObservers(): boolean {
    return [...this.#subscriptions.values()].some(({ active }) => active);
  }

  /** Called when it gains its first started observer. That happens again after each relaunch. */
  protected onActive(): void {}

  /** Called when it loses its last started observer. */
  protected onInactive(): void {}

  protected setValue(value: T): void {
    if (onBackgroundThread())
      throw new IllegalStateException('Cannot invoke setValue on a background thread');
    this.#value = value;
    this.#version++;
    this.#dispatch(null);
  }

  protected postValue(value: T): void {
    if (this.#posted) {
      this.#posted.value = value;
      return;
    }
    const posted = { value };
    this.#posted = posted;
    new Handler(Looper.getMainLooper()).post(() => {
      this.#posted = null;
      this.setValue(posted.value);
    });
  }

  #subscribe(call: string, owner: LifecycleOwner | null, observer: Observer<T>): Subscription<T> | null {
    const deliver = functionOf(call, 'onChanged', observer);
    const existing = this.#subscriptions.get(observer);
    if (existing?.owner === owner) return null;
    if (existing)
      throw new IllegalArgumentException('Cannot add the same observer with different lifecycles');
    const followOwner = (): void => {
      if (owner?.getLifecycle().currentState === State.DESTROYED) this.removeObserver(observer);
      else this.#setActive(subscription, isStarted(owner));
    };
    const subscription: Subscription<T> = { owner, deliver, followOwner, active: false, version: NEVER_SET };
    this.#subscriptions.set(observer, subscription);
    return subscription;
  }

  #setActive(subscription: Subscription<T>, active: boolean): void {
    if (subscription.active === active) return;
    subscription.active = active;
    this.#announceActivity();
    if (subscription.active) this.#dispatch(subscription);
  }

  #announceActivity(): void {
    const announced = this.#announced;
    if (announced.running) return;
    announced.running = true;
    try {
      while (announced.active !== this.hasActiveObservers()) {
        announced.active = !announced.active;
        if (announced.active) this.onActive();
        else this.onInactive();
      }
    } finally {
      announced.running = false;
    }
  }

  #dispatch(only: Subscription<T> | null): void {
    this.#interrupted = this.#dispatching;
    if (this.#dispatching) return;
    this.#dispatching = true;
    try {
      this.#notifyEach(only ? [only] : this.#subscriptions.values());
      while (this.#interrupted) this.#notifyEach(this.#subscriptions.values());
    } finally {
      this.#dispatching = false;
    }
  }

  #notifyEach(subscriptions: Iterable<Subscription<T>>): void {
    this.#interrupted = false;
    for (const subscription of subscriptions) {
      if (subscription.active && !isStarted(subscription.owner)) this.#setActive(subscription, false);
      if (!subscription.active || subscription.version === this.#version) continue;
      subscription.version = this.#version;
      subscription.deliver(this.#value);
      if (this.#interrupted) return;
    }
  }
}

function isStarted(owner: LifecycleOwner | null): boolean {
  return owner?.getLifecycle().isAtLeast(State.STARTED) ?? true;
}

/** A LiveData that anyone may set. */
export class MutableLiveData<T> extends LiveData<T> {
  /** Sets the value and tells the active observers at once. */
  override setValue(value: T): void {
    super.setValue(value);
  }

  /** Sets the value in a later message. Of several posted before then, only the last is delivered. */
  override postValue(value: T): void {
    super.postValue(value);
  }
}

javaClass(LiveData, 'androidx.lifecycle.LiveData');
javaClass(MutableLiveData, 'androidx.lifecycle.MutableLiveData');
traceCalls(MutableLiveData, 'MutableLiveData', ['setValue']);
