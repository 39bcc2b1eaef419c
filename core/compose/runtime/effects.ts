import type { InnerBlock } from '../../androidx/coroutines/builders.ts';
import { CancellationException, Job } from '../../androidx/coroutines/job.ts';
import { type CoroutineScope, requireBlock, scopeOf } from '../../androidx/coroutines/scope.ts';
import type { Suspend } from '../../androidx/coroutines/suspension.ts';
import { ScenarioError } from '../../common/errors.ts';
import { keysAndBlockOf, lambdaOf } from '../arguments.ts';
import { messages } from '../messages.ts';
import { traceCall } from '../tracing.ts';
import { currentComposer } from './composer.ts';
import type { RememberObserver, Shown } from './group.ts';
import { shownAs } from './remember.ts';
import { type MutableState, mutableStateOf, type State } from './state.ts';

/** Shared, since making an exception costs far more than cancelling. */
const LEFT_COMPOSITION = new CancellationException('The coroutine scope left the composition');

/** Runs `effect` after every composition of its caller. */
export function SideEffect(effect: () => void): void {
  lambdaOf('SideEffect', 'SideEffect(() => { … })', [effect]);
  currentComposer('SideEffect').sideEffects.push(effect);
}

/** What the block of a `DisposableEffect` returns. */
export interface DisposableEffectResult {
  dispose(): void;
}

/** Says how to undo a `DisposableEffect`. */
export function onDispose(dispose: () => void): DisposableEffectResult {
  lambdaOf('onDispose', 'onDispose(() => { … })', [dispose]);
  return { dispose };
}

export function requireCleanUp(call: string, clause: string, result: DisposableEffectResult): () => void {
  if (typeof result?.dispose !== 'function') throw new ScenarioError(messages.needsCleanUp(call, clause));
  return result.dispose;
}

/** The library's own `DisposableEffect`: `start` returns how to stop. It is not traced. */
export function whileComposed(keys: readonly unknown[], start: () => () => void, call?: string): void {
  const shown: Shown<RememberObserver> | undefined = call ? { call } : undefined;
  const makeObserver = (): RememberObserver => {
    let stop: (() => void) | null = null;
    return {
      onRemembered(): void {
        stop = start();
      },
      onForgotten: () => stop?.(),
    };
  };
  currentComposer(call ?? 'DisposableEffect').remember(keys, makeObserver, shown);
}

/** Runs `effect` on entering the composition, and what it gives `onDispose` on leaving. A changed key does both. */
export function DisposableEffect(...args: [...keys: unknown[], effect: () => DisposableEffectResult]): void {
  const call = 'DisposableEffect';
  const example = 'DisposableEffect(true, () => onDispose(() => { … }))';
  const [keys, effect] = keysAndBlockOf<() => DisposableEffectResult>(call, example, args);
  const start = (): (() => void) => {
    const dispose = requireCleanUp(
      call,
      'onDispose',
      traceCall('DisposableEffect.onRemembered', null, effect),
    );
    return () => traceCall('DisposableEffect.onForgotten', null, dispose);
  };
  whileComposed(keys, start, call);
}

function launcherOf(call: string, block: InnerBlock<unknown>): () => () => void {
  const { effectContext } = currentComposer(call).host;
  return () => {
    const job = scopeOf({ ...effectContext, name: call }).launch(block);
    return () => job.cancel(LEFT_COMPOSITION);
  };
}

/** Launches a coroutine on entering the composition, and cancels it on leaving. A changed key does both, and so does a relaunch. */
export function LaunchedEffect(...args: [...keys: unknown[], block: InnerBlock<unknown>]): void {
  const example = 'LaunchedEffect(true, function* () { … })';
  const [keys, block] = keysAndBlockOf<InnerBlock<unknown>>('LaunchedEffect', example, args);
  requireBlock('LaunchedEffect', block);
  whileComposed(keys, launcherOf('LaunchedEffect', block), 'LaunchedEffect');
}

/** A scope for click handlers, which is cancelled when this call leaves the composition. */
export function rememberCoroutineScope(): CoroutineScope {
  const name = 'rememberCoroutineScope';
  const composer = currentComposer(name);
  const scope = composer.remember([], () =>
    scopeOf({ ...composer.host.effectContext, name, job: new Job() }),
  );
  whileComposed([], () => () => scope.cancel(LEFT_COMPOSITION), name);
  return scope;
}

export type Producer<T> = (state: MutableState<T>) => Suspend | undefined;

export function produce<T>(
  call: string,
  initialValue: T,
  keys: readonly unknown[],
  producer: Producer<T>,
): State<T> {
  const state = currentComposer(call).remember([], () => mutableStateOf(initialValue), shownAs(call));
  whileComposed(
    keys,
    launcherOf(call, () => producer(state)),
  );
  return state;
}

/** State that a coroutine fills: `produceState('…', function* (state) { state.value = yield load(); })`. */
export function produceState<T>(
  initialValue: T,
  ...args: [...keys: unknown[], producer: Producer<T>]
): State<T> {
  const example = "produceState('…', function* (state) { … })";
  const [keys, producer] = lambdaOf<Producer<T>>('produceState', example, args);
  requireBlock('produceState', producer);
  return produce('produceState', initialValue, keys, producer);
}
