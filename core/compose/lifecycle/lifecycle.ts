import { Flow } from '../../androidx/coroutines/flow.ts';
import { repeatOnLifecycle } from '../../androidx/coroutines/lifecycle-scope.ts';
import type { StateFlow } from '../../androidx/coroutines/state-flow.ts';
import { Event, type Lifecycle, type LifecycleObserver } from '../../androidx/lifecycle/lifecycle.ts';
import { LiveData } from '../../androidx/lifecycle/live-data.ts';
import { IllegalArgumentException } from '../../androidx/platform.ts';
import type { CreationExtras } from '../../androidx/viewmodel/creation-extras.ts';
import type { ViewModel } from '../../androidx/viewmodel/view-model.ts';
import {
  type ViewModelClass,
  type ViewModelFactory,
  ViewModelProvider,
} from '../../androidx/viewmodel/view-model-provider.ts';
import { checkOptions, keysAndBlockOf, lambdaOf, refuse } from '../arguments.ts';
import { currentComposer } from '../runtime/composer.ts';
import {
  type DisposableEffectResult,
  onDispose,
  produce,
  requireCleanUp,
  whileComposed,
} from '../runtime/effects.ts';
import type { Shown } from '../runtime/group.ts';
import { rememberUpdatedState, shownAs } from '../runtime/remember.ts';
import { type MutableState, mutableStateOf, type State } from '../runtime/state.ts';
import { LocalLifecycleOwner, LocalViewModelStoreOwner } from '../ui/locals.ts';

export interface ViewModelOptions {
  /** Tells apart several ViewModels of one class. */
  key?: string;
  factory?: ViewModelFactory;
}

const VIEW_MODEL: Shown<ViewModel> = {
  ...shownAs('viewModel'),
  survives: () => ({ relaunch: true, processDeath: false }),
};

/** A key alone, a function alone (Kotlin's `viewModel { … }`), or options. */
function viewModelOptionsOf(
  given: ViewModelOptions | string | ((extras: CreationExtras) => ViewModel),
): ViewModelOptions {
  if (typeof given === 'string') return { key: given };
  if (typeof given === 'function') return { factory: (_, extras) => given(extras) };
  const isOptions = Object.getPrototypeOf(Object(given)) === Object.prototype;
  if (isOptions && Object.keys(given).every((name) => name === 'key' || name === 'factory')) return given;
  return refuse('viewModel', 'viewModel(Model, { key, factory })', given);
}

/** The ViewModel of the activity or fragment around the composition. It belongs to that owner, not to the call site. */
export function viewModel<T extends ViewModel>(
  type: ViewModelClass<T>,
  options: ViewModelOptions | string | ((extras: CreationExtras) => T) = {},
): T {
  const composer = currentComposer('viewModel');
  const { key, factory } = viewModelOptionsOf(options);
  const owner = LocalViewModelStoreOwner.current;
  const get = (): T => {
    const provider = new ViewModelProvider(owner, factory);
    return key === undefined ? provider.get(type) : provider.get(key, type);
  };
  return composer.remember<ViewModel>([owner, type, key], get, VIEW_MODEL) as T;
}

function initialValueOf<T>(call: string, flow: Flow<T>, given: T | undefined): T {
  currentComposer(call);
  if (!(flow instanceof Flow)) refuse(call, `${call}(model.uiState)`, flow);
  return given === undefined && 'value' in flow ? (flow as StateFlow<T>).value : (given as T);
}

/** A flow's latest value as state. It goes on collecting while the app is in the background. */
export function collectAsState<T>(flow: Flow<T>, initialValue?: T): State<T> {
  const call = 'collectAsState';
  return produce(call, initialValueOf(call, flow, initialValue), [flow], (state) =>
    flow.collect((value) => state.setValue(value)),
  );
}

export interface CollectOptions {
  /** `STARTED` unless it says otherwise. */
  minActiveState?: Lifecycle.State;
}

/** A flow's latest value as state, collected only while the lifecycle is started. A StateFlow needs no `initialValue`. */
export function collectAsStateWithLifecycle<T>(
  flow: Flow<T>,
  initialValue?: T,
  options: CollectOptions = {},
): State<T> {
  const call = 'collectAsStateWithLifecycle';
  const first = initialValueOf(call, flow, initialValue);
  checkOptions(call, `${call}(flow, 0, { minActiveState })`, options, { minActiveState: 'object' });
  const [owner, lowest] = [LocalLifecycleOwner.current, options.minActiveState ?? ('STARTED' as const)];
  return produce(call, first, [flow, owner, lowest], (state) =>
    repeatOnLifecycle(owner, lowest, () => flow.collect((value) => state.setValue(value))),
  );
}

/** A LiveData's value as state. */
export function observeAsState<T>(data: LiveData<T>, initialValue: T | null = null): State<T | null> {
  const composer = currentComposer('observeAsState');
  if (!(data instanceof LiveData)) refuse('observeAsState', 'observeAsState(model.name)', data);
  const owner = LocalLifecycleOwner.current;
  const create = (): MutableState<T | null> => mutableStateOf(data.getValue() ?? initialValue);
  const state = composer.remember([], create, shownAs('observeAsState'));
  whileComposed([data, owner], () => {
    const observer = (value: T): void => state.setValue(value);
    data.observe(owner, observer);
    return () => data.removeObserver(observer);
  });
  return state;
}

function observe(lifecycle: Lifecycle, observer: LifecycleObserver): () => void {
  lifecycle.addObserver(observer);
  return () => lifecycle.removeObserver(observer);
}

/** Calls `onEvent` at each `event` of the lifecycle, and on entering the composition if that event is past. */
export function LifecycleEventEffect(event: Lifecycle.Event, onEvent: () => void): void {
  const [call, example] = [
    'LifecycleEventEffect',
    'LifecycleEventEffect(Lifecycle.Event.ON_START, () => { … })',
  ];
  currentComposer(call);
  lambdaOf(call, example, [onEvent]);
  if (!(event instanceof Event)) refuse(call, example, event);
  if (event === Event.ON_DESTROY) {
    throw new IllegalArgumentException(
      'LifecycleEventEffect cannot be used to listen for Lifecycle.Event.ON_DESTROY, since Compose disposes of the composition before ON_DESTROY observers are invoked.',
    );
  }
  const latest = rememberUpdatedState(onEvent);
  const owner = LocalLifecycleOwner.current;
  whileComposed(
    [owner],
    () => observe(owner.getLifecycle(), (_, seen) => seen === event && latest.value()),
    call,
  );
}

type PairedEffect = [...keys: unknown[], effect: () => DisposableEffectResult];

function between(call: string, clause: string, up: Event, down: Event, args: PairedEffect): void {
  currentComposer(call);
  const example = `${call}(true, () => ${clause}(() => { … }))`;
  const [keys, effect] = keysAndBlockOf<() => DisposableEffectResult>(call, example, args);
  const owner = LocalLifecycleOwner.current;
  const start = (): (() => void) => {
    const running: (() => void)[] = [];
    const stopObserving = observe(owner.getLifecycle(), (_, event) => {
      if (event === up) running.push(requireCleanUp(call, clause, effect()));
      else if (event === down) running.pop()?.();
    });
    return () => {
      stopObserving();
      running.pop()?.();
    };
  };
  whileComposed([...keys, owner], start, call);
}

/** Runs `effect` at each start, and what it gives `onStopOrDispose` at each stop or on leaving the composition. */
export function LifecycleStartEffect(...args: PairedEffect): void {
  between('LifecycleStartEffect', 'onStopOrDispose', Event.ON_START, Event.ON_STOP, args);
}

/** Runs `effect` at each resume, and what it gives `onPauseOrDispose` at each pause or on leaving the composition. */
export function LifecycleResumeEffect(...args: PairedEffect): void {
  between('LifecycleResumeEffect', 'onPauseOrDispose', Event.ON_RESUME, Event.ON_PAUSE, args);
}

export const onStopOrDispose: typeof onDispose = onDispose;
export const onPauseOrDispose: typeof onDispose = onDispose;
