import { ScenarioError } from '../../../common/errors.ts';
import { quote } from '../../../common/suggest.ts';
import { requireFunction } from '../../os/arguments.ts';
import { Handler } from '../../os/handler.ts';
import { javaClass } from '../../os/java-class.ts';
import { traceCalls } from '../../os/tracing.ts';
import type { LifecycleOwner } from './lifecycle.ts';
import { messages } from './messages.ts';

type Observer<T> = (value: T) => void;

interface Subscription {
  readonly owner: LifecycleOwner | null;
  /** The version of the value that it last received. */
  version: number;
}

const NEVER_SET = -1;

/** A value that tells its observers when it changes, while their owner is started. */
export class LiveData<T> {
  readonly #subscriptions = new Map<Observer<T>, Subscription>();
  #value: T;
  #version: number;
  #posted: { value: T } | null = null;

  constructor(value?: T) {
    this.#value = (value ?? null) as T;
    this.#version = value === undefined ? NEVER_SET : 0;
  }

  /** The value, or `null` if none has been set. */
  getValue(): T {
    return this.#value;
  }

  /** Delivers the latest value whenever `owner` is started, and lets go of both once it is destroyed. */
  observe(owner: LifecycleOwner, observer: Observer<T>): void {
    if (typeof owner?.getLifecycle !== 'function') {
      throw new ScenarioError(messages.notOwner('LiveData.observe', quote(owner)));
    }
    requireFunction('LiveData.observe', observer);
    if (owner.getLifecycle().getCurrentState() === 'DESTROYED') return;
    this.#subscriptions.set(observer, { owner, version: NEVER_SET });
    owner.getLifecycle().addObserver({
      onStart: () => this.#considerNotify(observer),
      onDestroy: () => this.removeObserver(observer),
    });
  }

  /** Delivers every value until `removeObserver`, whatever becomes of the activity. */
  observeForever(observer: Observer<T>): void {
    requireFunction('LiveData.observeForever', observer);
    this.#subscriptions.set(observer, { owner: null, version: NEVER_SET });
    this.#considerNotify(observer);
  }

  removeObserver(observer: Observer<T>): void {
    this.#subscriptions.delete(observer);
  }

  hasObservers(): boolean {
    return this.#subscriptions.size > 0;
  }

  protected setValue(value: T): void {
    this.#value = value;
    this.#version++;
    for (const observer of [...this.#subscriptions.keys()]) this.#considerNotify(observer);
  }

  protected postValue(value: T): void {
    if (this.#posted) {
      this.#posted.value = value;
      return;
    }
    const posted = { value };
    this.#posted = posted;
    new Handler().post(() => {
      this.#posted = null;
      this.setValue(posted.value);
    });
  }

  #considerNotify(observer: Observer<T>): void {
    const subscription = this.#subscriptions.get(observer);
    if (!subscription || subscription.version === this.#version) return;
    if (subscription.owner && !subscription.owner.getLifecycle().isAtLeast('STARTED')) return;
    subscription.version = this.#version;
    observer(this.#value);
  }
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
