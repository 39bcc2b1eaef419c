// Kotlin's extension properties. They are added from here so that 'android', which borrows these classes, stays small.

import { ComponentActivity } from '../activity/component-activity.ts';
import { SavedStateHandle } from '../savedstate/saved-state-handle.ts';
import { ViewModel } from '../viewmodel/view-model.ts';
import { lifecycleScopeOf, ownedScope } from './lifecycle-scope.ts';
import type { CoroutineScope } from './scope.ts';
import { type MutableStateFlow, type StateFlow, StateFlowImpl } from './state-flow.ts';

declare module '../activity/component-activity.ts' {
  interface ComponentActivity {
    /** Its coroutines are cancelled when the activity is destroyed, which a rotation does too. */
    readonly lifecycleScope: CoroutineScope<this>;
  }
}

declare module '../viewmodel/view-model.ts' {
  interface ViewModel {
    /** Its coroutines run on through a relaunch, and are cancelled just before `onCleared`. */
    readonly viewModelScope: CoroutineScope<this>;
  }
}

declare module '../savedstate/saved-state-handle.ts' {
  interface SavedStateHandle {
    /** The key as a StateFlow, which follows `set`. */
    getStateFlow<T>(key: string, initialValue: T): StateFlow<T>;
    /** The same, and what is set on the flow is saved. */
    getMutableStateFlow<T>(key: string, initialValue: T): MutableStateFlow<T>;
  }
}

Object.defineProperty(ComponentActivity.prototype, 'lifecycleScope', {
  get(this: ComponentActivity): CoroutineScope<ComponentActivity> {
    return lifecycleScopeOf(this.getLifecycle(), this);
  },
});

const SCOPE_KEY = 'androidx.lifecycle.viewmodel.internal.ViewModelCoroutineScope.JOB_KEY';

Object.defineProperty(ViewModel.prototype, 'viewModelScope', {
  get(this: ViewModel): CoroutineScope<ViewModel> {
    const known = this.getCloseable<{ scope: CoroutineScope<ViewModel>; close(): void }>(SCOPE_KEY);
    if (known) return known.scope;
    const scope = ownedScope('viewModelScope', this);
    const closeable = { scope, close: () => scope.cancel() };
    this.addCloseable(SCOPE_KEY, closeable);
    return scope;
  },
});

class SavingStateFlow<T> extends StateFlowImpl<T> {
  readonly #save: (value: T) => void;

  constructor(handle: SavedStateHandle, key: string) {
    super(handle.get(key) as T);
    this.#save = (value) => handle.set(key, value);
    handle.follow(key, (value) => super.setValue(value as T));
  }

  override setValue(value: T): void {
    this.#save(value);
  }
}

const flows = new WeakMap<SavedStateHandle, Map<string, SavingStateFlow<unknown>>>();

function getStateFlow(this: SavedStateHandle, key: string, initialValue: unknown): MutableStateFlow<unknown> {
  const known = flows.get(this) ?? new Map<string, SavingStateFlow<unknown>>();
  if (!this.contains(key)) {
    known.delete(key);
    this.set(key, initialValue);
  }
  const flow = known.get(key) ?? new SavingStateFlow(this, key);
  flows.set(this, known.set(key, flow));
  return flow;
}

Object.assign(SavedStateHandle.prototype, { getStateFlow, getMutableStateFlow: getStateFlow });
