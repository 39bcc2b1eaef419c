/** A component whose lifecycle can be observed: an Activity or a Fragment. */
export interface LifecycleOwner {
  getLifecycle(): Lifecycle;
}

/** AndroidX's `DefaultLifecycleObserver`. It hears of each step up after the owner, and of each step down before. */
export interface LifecycleObserver {
  onCreate?(owner: LifecycleOwner): void;
  onStart?(owner: LifecycleOwner): void;
  onResume?(owner: LifecycleOwner): void;
  onPause?(owner: LifecycleOwner): void;
  onStop?(owner: LifecycleOwner): void;
  onDestroy?(owner: LifecycleOwner): void;
}

export type LifecycleState = 'DESTROYED' | 'INITIALIZED' | 'CREATED' | 'STARTED' | 'RESUMED';

const STATES: readonly LifecycleState[] = ['INITIALIZED', 'CREATED', 'STARTED', 'RESUMED'];
const STEPS_UP = ['onCreate', 'onStart', 'onResume'] as const;
const STEPS_DOWN = ['onDestroy', 'onStop', 'onPause'] as const;

/** The state of an Activity or a Fragment as AndroidX reports it. */
export class Lifecycle {
  readonly #owner: LifecycleOwner;
  /** How many steps up each observer has heard of. */
  readonly #observers = new Map<LifecycleObserver, number>();
  #state: LifecycleState = 'INITIALIZED';

  /** @internal */
  constructor(owner: LifecycleOwner) {
    this.#owner = owner;
  }

  getCurrentState(): LifecycleState {
    return this.#state;
  }

  /** As `getCurrentState().isAtLeast(state)`. */
  isAtLeast(state: LifecycleState): boolean {
    return STATES.indexOf(this.#state) >= STATES.indexOf(state);
  }

  /** A late observer is first told of the steps that it missed. */
  addObserver(observer: LifecycleObserver): void {
    if (this.#state === 'DESTROYED' || this.#observers.has(observer)) return;
    this.#observers.set(observer, 0);
    this.#catchUp(observer);
  }

  removeObserver(observer: LifecycleObserver): void {
    this.#observers.delete(observer);
  }

  /** @internal */
  setCurrentState(state: LifecycleState): void {
    const observers = [...this.#observers.keys()];
    if (this.isAtLeast(state)) observers.reverse();
    this.#state = state;
    for (const observer of observers) this.#catchUp(observer);
    if (state === 'DESTROYED') this.#observers.clear();
  }

  #catchUp(observer: LifecycleObserver): void {
    for (let at = this.#observers.get(observer); at !== undefined; at = this.#observers.get(observer)) {
      const direction = Math.sign(Math.max(0, STATES.indexOf(this.#state)) - at);
      if (direction === 0) return;
      this.#observers.set(observer, at + direction);
      observer[direction > 0 ? STEPS_UP[at] : STEPS_DOWN[at - 1]]?.(this.#owner);
    }
  }
}
