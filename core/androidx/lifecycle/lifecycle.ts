import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { JavaEnum } from '../java-enum.ts';
import { messages } from '../messages.ts';
import { javaClass } from '../platform.ts';

export type StateName = 'DESTROYED' | 'INITIALIZED' | 'CREATED' | 'STARTED' | 'RESUMED';

/** `Lifecycle.State`: how far up its lifecycle an owner is. */
export class State extends JavaEnum<StateName> {
  static readonly DESTROYED: State = new State('DESTROYED', 0);
  static readonly INITIALIZED: State = new State('INITIALIZED', 1);
  static readonly CREATED: State = new State('CREATED', 2);
  static readonly STARTED: State = new State('STARTED', 3);
  static readonly RESUMED: State = new State('RESUMED', 4);

  isAtLeast(state: State | StateName): boolean {
    return this.compareTo(stateOf('isAtLeast', state)) >= 0;
  }
}

/** A state that a scenario has given as a constant or by name. */
export function stateOf(call: string, given: State | StateName): State {
  const state = typeof given === 'string' ? State[given] : given;
  if (state instanceof State) return state;
  throw new ScenarioError(messages.wrongArgument(call, 'Lifecycle.State', quote(given)));
}

/** `Lifecycle.Event`: one step between two states. */
export class Event extends JavaEnum {
  static readonly ON_CREATE: Event = new Event('ON_CREATE', 0);
  static readonly ON_START: Event = new Event('ON_START', 1);
  static readonly ON_RESUME: Event = new Event('ON_RESUME', 2);
  static readonly ON_PAUSE: Event = new Event('ON_PAUSE', 3);
  static readonly ON_STOP: Event = new Event('ON_STOP', 4);
  static readonly ON_DESTROY: Event = new Event('ON_DESTROY', 5);

  static upFrom(state: State): Event | null {
    return STEPS.find(({ lower }) => lower === state)?.up ?? null;
  }

  static upTo(state: State): Event | null {
    return STEPS.find(({ upper }) => upper === state)?.up ?? null;
  }

  static downFrom(state: State): Event | null {
    return STEPS.find(({ upper }) => upper === state)?.down ?? null;
  }

  getTargetState(): State {
    return TARGETS[this.ordinal()];
  }
}

const STEPS = [
  { lower: State.INITIALIZED, upper: State.CREATED, up: Event.ON_CREATE, down: Event.ON_DESTROY },
  { lower: State.CREATED, upper: State.STARTED, up: Event.ON_START, down: Event.ON_STOP },
  { lower: State.STARTED, upper: State.RESUMED, up: Event.ON_RESUME, down: Event.ON_PAUSE },
];
const TARGETS = [State.CREATED, State.STARTED, State.RESUMED, State.STARTED, State.CREATED, State.DESTROYED];

/** Anything whose lifecycle can be observed: an activity, a fragment, or a fragment's view. */
export interface LifecycleOwner {
  getLifecycle(): Lifecycle;
}

/** Hears of each step up after the owner, and of each step down before it. */
export interface DefaultLifecycleObserver {
  onCreate?(owner: LifecycleOwner): void;
  onStart?(owner: LifecycleOwner): void;
  onResume?(owner: LifecycleOwner): void;
  onPause?(owner: LifecycleOwner): void;
  onStop?(owner: LifecycleOwner): void;
  onDestroy?(owner: LifecycleOwner): void;
}

/** Hears of every step through one method. A function will do in its place. */
export interface LifecycleEventObserver {
  onStateChanged(source: LifecycleOwner, event: Event): void;
}

export type LifecycleObserver =
  (DefaultLifecycleObserver & Partial<LifecycleEventObserver>) | LifecycleEventObserver['onStateChanged'];

/** The state of an activity or a fragment, for code outside it to follow. */
export abstract class Lifecycle<Reported = State> {
  static readonly State: typeof State = State;
  static readonly Event: typeof Event = Event;

  /** Kotlin's name for `getCurrentState()`. */
  abstract get currentState(): State;

  /** A late observer is first told of the steps that it missed. */
  abstract addObserver(observer: LifecycleObserver): void;

  abstract removeObserver(observer: LifecycleObserver): void;

  getCurrentState(): Reported {
    return this.currentState as Reported;
  }

  /** Short for `getCurrentState().isAtLeast(state)`. */
  isAtLeast(state: State | StateName): boolean {
    return this.currentState.isAtLeast(state);
  }
}

type LifecycleState = State;
type LifecycleEvent = Event;

export declare namespace Lifecycle {
  type State = LifecycleState;
  type Event = LifecycleEvent;
}

javaClass(Lifecycle, 'androidx.lifecycle.Lifecycle');
javaClass(State, 'androidx.lifecycle.Lifecycle$State');
javaClass(Event, 'androidx.lifecycle.Lifecycle$Event');
