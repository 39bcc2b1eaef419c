import { functionOf, type Listener, requireInstance, requireOwner } from '../arguments.ts';
import { Event, type LifecycleOwner, State } from '../lifecycle/lifecycle.ts';
import { Bundle, decide, traceCall } from '../platform.ts';

const RESULT_PREFIX = 'result_';

type Deliver = (requestKey: string, result: Bundle) => void;
export type FragmentResultListener = Listener<'onFragmentResult', Deliver>;

interface Subscription {
  readonly owner: LifecycleOwner;
  readonly deliver: Deliver;
  cancel(): void;
}

/** A manager's results: one value and one listener for each key. Values are saved; listeners are not. */
export class FragmentResults {
  readonly #waiting = new Map<string, Bundle>();
  readonly #subscriptions = new Map<string, Subscription>();

  set(key: string, result: Bundle): void {
    requireInstance('setFragmentResult', result, Bundle);
    const subscription = this.#subscriptions.get(key);
    const started = subscription?.owner.getLifecycle().isAtLeast(State.STARTED) ?? false;
    decide('FragmentManager.deliversResult', null, { outcome: started ? 'delivered' : 'kept', key });
    if (started) subscription?.deliver(key, result);
    else this.#waiting.set(key, result);
  }

  clear(key: string): void {
    this.#waiting.delete(key);
  }

  listen(key: string, owner: LifecycleOwner, listener: FragmentResultListener): void {
    requireOwner('setFragmentResultListener', owner, 'getLifecycle');
    const call = functionOf('setFragmentResultListener', 'onFragmentResult', listener);
    const deliver: Deliver = (...args) =>
      traceCall('FragmentResultListener.onFragmentResult', owner, () => call(...args), { key });
    const lifecycle = owner.getLifecycle();
    if (lifecycle.currentState === State.DESTROYED) return;
    const follow = (_: LifecycleOwner, event: Event): void => {
      const result = this.#waiting.get(key);
      if (event === Event.ON_DESTROY) this.stopListening(key);
      if (event !== Event.ON_START || !result) return;
      deliver(key, result);
      this.clear(key);
    };
    this.stopListening(key);
    this.#subscriptions.set(key, { owner, deliver, cancel: () => lifecycle.removeObserver(follow) });
    lifecycle.addObserver(follow);
  }

  stopListening(key: string): void {
    this.#subscriptions.get(key)?.cancel();
    this.#subscriptions.delete(key);
  }

  save(outState: Bundle): void {
    for (const [key, result] of this.#waiting) outState.putBundle(RESULT_PREFIX + key, result);
  }

  restore(state: Bundle): void {
    for (const key of state.keySet()) {
      if (key.startsWith(RESULT_PREFIX))
        this.#waiting.set(key.slice(RESULT_PREFIX.length), state.getBundle(key) as Bundle);
    }
  }
}
