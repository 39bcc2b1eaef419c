import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import {
  Event,
  Lifecycle,
  type LifecycleOwner,
  State,
  type StateName,
  stateOf,
} from '../lifecycle/lifecycle.ts';
import { decide, IllegalArgumentException } from '../platform.ts';
import { coroutineScope, type InnerBlock, withContext } from './builders.ts';
import { Dispatchers } from './dispatchers.ts';
import { Flow } from './flow.ts';
import { type Job, NonCancellable, SupervisorJob } from './job.ts';
import { messages } from './messages.ts';
import { type CoroutineScope, requireBlock, scopeOf } from './scope.ts';
import { Signal, type Suspend } from './suspension.ts';
import { mustBeYielded } from './yield-check.ts';

/** The scope of a lifecycle or a ViewModel: on `Main.immediate`, and one child's failure leaves the others alone. */
export function ownedScope<Owner>(name: string, owner: Owner): CoroutineScope<Owner> {
  const dispatcher = Dispatchers.Main.immediate;
  return scopeOf({ name, owner, job: new SupervisorJob(), dispatcher, managed: true });
}

const scopes = new WeakMap<Lifecycle<unknown>, CoroutineScope>();

/** The scope that is cancelled when `lifecycle` is destroyed. `owner` is the `this` of its blocks. */
export function lifecycleScopeOf<Owner>(lifecycle: Lifecycle<unknown>, owner: Owner): CoroutineScope<Owner> {
  const known = scopes.get(lifecycle);
  if (known) return known as CoroutineScope<Owner>;
  const scope = ownedScope('lifecycleScope', owner);
  scopes.set(lifecycle, scope as CoroutineScope);
  const cancelIfDestroyed = (): void => {
    if (lifecycle.currentState === State.DESTROYED) scope.cancel();
  };
  cancelIfDestroyed();
  if (scope.isActive) lifecycle.addObserver(cancelIfDestroyed);
  return scope;
}

function lifecycleOf(call: string, given: Lifecycle | LifecycleOwner): Lifecycle {
  if (given instanceof Lifecycle) return given;
  if (typeof given?.getLifecycle === 'function') return given.getLifecycle();
  throw new ScenarioError(messages.notLifecycle(call, quote(given)));
}

/** Runs `block` each time the lifecycle reaches `state`, and cancels it each time it falls below. Suspends until destroyed. */
export function repeatOnLifecycle(
  owner: Lifecycle | LifecycleOwner,
  state: State | StateName,
  block: InnerBlock<unknown>,
): Suspend {
  const lifecycle = lifecycleOf('repeatOnLifecycle', owner);
  const lowest = stateOf('repeatOnLifecycle', state);
  requireBlock('repeatOnLifecycle', block);
  if (lowest === State.INITIALIZED) {
    throw new IllegalArgumentException(
      'repeatOnLifecycle cannot start work with the INITIALIZED lifecycle state.',
    );
  }
  const repeating = coroutineScope((scope) =>
    withContext(Dispatchers.Main.immediate, () => repeatIn(scope, lifecycle, lowest, block)),
  );
  return mustBeYielded('repeatOnLifecycle', repeating);
}

function* repeatIn(
  scope: CoroutineScope,
  lifecycle: Lifecycle,
  state: State,
  block: InnerBlock<unknown>,
): Suspend {
  if (lifecycle.currentState === State.DESTROYED) return;
  const changed = new Signal();
  const runs: Job[] = [];
  const observer = (_: LifecycleOwner, event: Event): void => {
    const details = { event: String(event), state: String(state) };
    if (event === Event.upTo(state)) {
      decide('RepeatOnLifecycle.repeats', null, { outcome: 'start', ...details });
      const previous = runs.pop();
      runs.push(scope.launch(() => after(previous, block)));
    } else if (event === Event.downFrom(state)) {
      decide('RepeatOnLifecycle.repeats', null, { outcome: 'cancel', ...details });
      runs[0]?.cancel();
    }
    changed.notifyAll();
  };
  try {
    lifecycle.addObserver(observer);
    yield changed.waitUntil(() => lifecycle.currentState === State.DESTROYED);
  } finally {
    runs[0]?.cancel();
    lifecycle.removeObserver(observer);
  }
}

/** Runs never overlap: one that is still cleaning up holds back the next. */
function* after(previous: Job | undefined, block: InnerBlock<unknown>): Suspend {
  if (previous && !previous.isCompleted) yield withContext(NonCancellable, () => previous.join());
  yield coroutineScope(block);
}

/** `source`, collected only while the lifecycle is at least at `minActiveState`. */
export function flowWithLifecycle<T>(
  source: Flow<T>,
  lifecycle: Lifecycle | LifecycleOwner,
  minActiveState: State | StateName = State.STARTED,
): Flow<T> {
  return new Flow((emit) => repeatOnLifecycle(lifecycle, minActiveState, () => source.collect(emit)));
}
