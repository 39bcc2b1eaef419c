import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { requireInstance } from '../arguments.ts';
import { messages } from '../messages.ts';
import { IllegalStateException, javaClass, labelOf, traceCall } from '../platform.ts';
import {
  Event,
  Lifecycle,
  type LifecycleObserver,
  type LifecycleOwner,
  State,
  type StateName,
  stateOf,
} from './lifecycle.ts';

const METHODS = ['onCreate', 'onStart', 'onResume', 'onPause', 'onStop', 'onDestroy'] as const;

const lowest = (a: State, b: State | undefined): State => (b && b.compareTo(a) < 0 ? b : a);

/** A Lifecycle that its owner moves. Going up, the oldest observer hears first; going down, the newest. */
export class LifecycleRegistry<Reported = State> extends Lifecycle<Reported> {
  readonly #owner: LifecycleOwner;
  /** The state that each observer has been brought to. None is ever ahead of an older one. */
  readonly #observers = new Map<LifecycleObserver, State>();
  /** For each observer that is being called, innermost last, the lower end of its step. */
  readonly #calling: State[] = [];
  #state: State = State.INITIALIZED;

  constructor(owner: LifecycleOwner) {
    super();
    this.#owner = owner;
  }

  static createUnsafe(owner: LifecycleOwner): LifecycleRegistry {
    return new LifecycleRegistry(owner);
  }

  get currentState(): State {
    return this.#state;
  }

  set currentState(state: State) {
    this.setCurrentState(state);
  }

  /** Moves to the state that the event leads to, and tells the observers. */
  handleLifecycleEvent(event: Event): void {
    requireInstance('handleLifecycleEvent', event, Event);
    const next = event.getTargetState();
    if (next === this.#state) return;
    traceCall('LifecycleRegistry.handleLifecycleEvent', this.#owner, () => this.setCurrentState(next), {
      event: event.name(),
    });
  }

  /** Moves to a state, and tells the observers of each step on the way. */
  setCurrentState(state: State | StateName): void {
    const next = stateOf('setCurrentState', state);
    if (next === this.#state) return;
    this.#checkTransition(next);
    this.#state = next;
    this.#sync();
  }

  addObserver(observer: LifecycleObserver): void {
    if (Object(observer) !== observer) {
      throw new ScenarioError(messages.notListener('addObserver', 'onStateChanged', quote(observer)));
    }
    if (this.#state === State.DESTROYED || this.#observers.has(observer)) return;
    this.#observers.set(observer, State.INITIALIZED);
    while (this.#observers.get(observer)?.isAtLeast(this.#limitFor(observer)) === false) {
      this.#step(observer, Event.upFrom);
    }
    this.#sync();
  }

  removeObserver(observer: LifecycleObserver): void {
    this.#observers.delete(observer);
  }

  getObserverCount(): number {
    return this.#observers.size;
  }

  #checkTransition(next: State): void {
    const component = `in component ${labelOf(this.#owner) ?? this.#owner?.constructor.name}`;
    if (this.#state === State.INITIALIZED && next === State.DESTROYED) {
      throw new IllegalStateException(
        `State must be at least 'CREATED' to be moved to '${next}' ${component}`,
      );
    }
    if (this.#state === State.DESTROYED) {
      throw new IllegalStateException(`State is 'DESTROYED' and cannot be moved to \`${next}\` ${component}`);
    }
  }

  /** A new observer may not overtake the one before it, nor one that is adding it from a callback. */
  #limitFor(observer: LifecycleObserver): State {
    const all = [...this.#observers.keys()];
    const older = this.#observers.get(all[all.indexOf(observer) - 1]);
    return lowest(lowest(this.#state, older), this.#calling.at(-1));
  }

  /** One step at a time, looking again after each, since an observer may change the state or the list. */
  #sync(): void {
    if (this.#calling.length > 0 || this.#observers.size === 0) return;
    for (;;) {
      const entries = [...this.#observers];
      const ahead = entries.findLast(([, at]) => at.compareTo(this.#state) > 0);
      const behind = entries.find(([, at]) => at.compareTo(this.#state) < 0);
      if (ahead) this.#step(ahead[0], Event.downFrom);
      else if (behind) this.#step(behind[0], Event.upFrom);
      else break;
    }
    if (this.#state === State.DESTROYED) this.#observers.clear();
  }

  #step(observer: LifecycleObserver, eventFrom: (state: State) => Event | null): void {
    const from = this.#observers.get(observer) as State;
    const event = eventFrom(from);
    if (!event) {
      this.#observers.delete(observer);
      return;
    }
    const during = lowest(from, event.getTargetState());
    this.#observers.set(observer, during);
    this.#calling.push(during);
    try {
      this.#tell(observer, event);
    } finally {
      this.#calling.pop();
    }
    if (this.#observers.has(observer)) this.#observers.set(observer, event.getTargetState());
  }

  #tell(observer: LifecycleObserver, event: Event): void {
    if (typeof observer === 'function') {
      observer(this.#owner, event);
      return;
    }
    observer[METHODS[event.ordinal()]]?.(this.#owner);
    observer.onStateChanged?.(this.#owner, event);
  }
}

javaClass(LifecycleRegistry, 'androidx.lifecycle.LifecycleRegistry');
