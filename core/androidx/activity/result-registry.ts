import { functionOf, type Listener, requireInstance, requireMethod } from '../arguments.ts';
import { Event, type LifecycleOwner, State } from '../lifecycle/lifecycle.ts';
import {
  Bundle,
  classNameOf,
  decide,
  IllegalStateException,
  type Intent,
  javaClass,
  Log,
  labelOf,
  nextSerial,
  traceCall,
  traceCalls,
} from '../platform.ts';
import { ActivityResult, ActivityResultContract } from './result-contracts.ts';

const CODES = 'KEY_COMPONENT_ACTIVITY_REGISTERED_RCS';
const KEYS = 'KEY_COMPONENT_ACTIVITY_REGISTERED_KEYS';
const LAUNCHED = 'KEY_COMPONENT_ACTIVITY_LAUNCHED_KEYS';
const PENDING = 'KEY_COMPONENT_ACTIVITY_PENDING_RESULT';

/** Lower codes are left to `startActivityForResult`. */
const FIRST_REQUEST_CODE = 0x10000;

export type ActivityResultCallback<O> = Listener<'onActivityResult', (result: O) => void>;

export interface ActivityResultLauncher<I> {
  launch(input: I): void;
  unregister(): void;
  getContract(): ActivityResultContract<I, unknown>;
}

export interface ActivityResultRegistryOwner {
  getActivityResultRegistry(): ActivityResultRegistry;
}

interface Receiver {
  parse(result: ActivityResult): unknown;
  deliver(output: unknown): void;
}

/** Matches results to callbacks. A callback cannot be saved, so its key is, and the next instance registers again. */
export abstract class ActivityResultRegistry {
  readonly #codes = new Map<string, number>();
  readonly #receivers = new Map<string, Receiver>();
  readonly #stopFollowing = new Map<string, (() => void)[]>();
  readonly #pending = new Bundle();
  /** Synchronous results that found no callback. They are not saved. */
  readonly #pendingOutputs = new Map<string, unknown>();
  /** A key for each launch that has not been answered. */
  readonly #launched: string[] = [];

  abstract onLaunch<I, O>(requestCode: number, contract: ActivityResultContract<I, O>, input: I): void;

  /** The callback gets results until the launcher's `unregister`. */
  register<I, O>(
    key: string,
    contract: ActivityResultContract<I, O>,
    callback: ActivityResultCallback<O>,
  ): ActivityResultLauncher<I>;
  /** The callback gets results while `owner` is started, and must be registered before that. */
  register<I, O>(
    key: string,
    owner: LifecycleOwner,
    contract: ActivityResultContract<I, O>,
    callback: ActivityResultCallback<O>,
  ): ActivityResultLauncher<I>;
  register<I, O>(key: string, ...args: unknown[]): ActivityResultLauncher<I> {
    const owner = args.length > 2 ? (args.shift() as LifecycleOwner) : null;
    const [contract, callback] = args as [ActivityResultContract<I, O>, ActivityResultCallback<O>];
    requireInstance('registerForActivityResult', contract, ActivityResultContract);
    const receiver: Receiver = {
      parse: ({ resultCode, data }) => contract.parseResult(resultCode, data),
      deliver: functionOf('registerForActivityResult', 'onActivityResult', callback),
    };
    if (owner) requireNotStarted(owner);
    if (!this.#codes.has(key)) this.#codes.set(key, FIRST_REQUEST_CODE + nextSerial('request code'));
    if (owner) this.#follow(key, owner, receiver);
    else this.#listen(key, receiver);
    return {
      launch: (input) => this.#launch(key, contract, input),
      unregister: () => this.#unregister(key),
      getContract: () => contract,
    };
  }

  /** Returns whether the request code is one of this registry's. */
  dispatchResult(requestCode: number, resultCode: number, data: Intent | null): boolean;
  dispatchResult(requestCode: number, output: unknown): boolean;
  dispatchResult(requestCode: number, ...args: unknown[]): boolean {
    const key = [...this.#codes].find(([, code]) => code === requestCode)?.[0];
    const receiver = key !== undefined && this.#launched.includes(key) ? this.#receivers.get(key) : undefined;
    const outcome = key === undefined ? 'unknown' : receiver ? 'delivered' : 'kept';
    decide('ActivityResultRegistry.findsCallback', null, { outcome, requestCode, key: key ?? null });
    if (key === undefined) return false;

    const result = args.length > 1 ? new ActivityResult(args[0] as number, args[1] as Intent | null) : null;
    this.#takePending(key);
    if (receiver) {
      this.#answered(key);
      receiver.deliver(result ? receiver.parse(result) : args[0]);
    } else if (result) this.#pending.putParcelable(key, result);
    else this.#pendingOutputs.set(key, args[0]);
    return true;
  }

  onSaveInstanceState(outState: Bundle): void {
    if (this.#codes.size === 0) return;
    outState.putIntegerArrayList(CODES, [...this.#codes.values()]);
    outState.putStringArrayList(KEYS, [...this.#codes.keys()]);
    outState.putStringArrayList(LAUNCHED, [...this.#launched]);
    outState.putBundle(PENDING, new Bundle(this.#pending));
  }

  /** A key that has been registered again already takes back its old request code. */
  onRestoreInstanceState(savedState: Bundle | null): void {
    const codes = savedState?.getIntegerArrayList(CODES);
    if (!savedState || !codes) return;
    for (const [at, key] of (savedState.getStringArrayList(KEYS) ?? []).entries())
      this.#codes.set(key, codes[at]);
    this.#launched.push(...(savedState.getStringArrayList(LAUNCHED) ?? []));
    this.#pending.putAll(new Bundle(savedState.getBundle(PENDING)));
  }

  #follow(key: string, owner: LifecycleOwner, receiver: Receiver): void {
    const observer = (_: LifecycleOwner, event: Event): void => {
      if (event === Event.ON_START) this.#listen(key, receiver);
      else if (event === Event.ON_STOP) this.#receivers.delete(key);
      else if (event === Event.ON_DESTROY) this.#unregister(key);
    };
    const lifecycle = owner.getLifecycle();
    lifecycle.addObserver(observer);
    this.#stopFollowing.set(key, [
      ...(this.#stopFollowing.get(key) ?? []),
      () => lifecycle.removeObserver(observer),
    ]);
  }

  #listen(key: string, receiver: Receiver): void {
    this.#receivers.set(key, receiver);
    const pending = this.#takePending(key);
    if (!pending) return;
    const deliver = (): void =>
      receiver.deliver(pending.result ? receiver.parse(pending.result) : pending.output);
    traceCall('ActivityResultCallback.onActivityResult', null, deliver, { key });
  }

  #takePending(key: string): { result: ActivityResult | null; output: unknown } | null {
    const taken = {
      result: this.#pending.getParcelable<ActivityResult>(key),
      output: this.#pendingOutputs.get(key),
    };
    this.#pending.remove(key);
    return this.#pendingOutputs.delete(key) || taken.result ? taken : null;
  }

  #launch<I>(key: string, contract: ActivityResultContract<I, unknown>, input: I): void {
    const code = this.#codes.get(key);
    if (code === undefined) {
      throw new IllegalStateException(
        `Attempting to launch an unregistered ActivityResultLauncher with contract ${classNameOf(contract)} and input ${input}. You must ensure the ActivityResultLauncher is registered before calling launch().`,
      );
    }
    requireMethod(this, 'onLaunch');
    this.#launched.push(key);
    try {
      traceCall('ActivityResultRegistry.onLaunch', null, () => this.onLaunch(code, contract, input), { key });
    } catch (error) {
      this.#answered(key);
      throw error;
    }
  }

  #answered(key: string): void {
    const at = this.#launched.indexOf(key);
    if (at >= 0) this.#launched.splice(at, 1);
  }

  /** The request code of a launch under way is kept, so that its result can still be matched. */
  #unregister(key: string): void {
    if (!this.#launched.includes(key)) this.#codes.delete(key);
    this.#receivers.delete(key);
    const dropped = this.#takePending(key);
    if (dropped) {
      Log.w(
        'ActivityResultRegistry',
        `Dropping pending result for request ${key}: ${dropped.result ?? dropped.output}`,
      );
    }
    for (const stop of this.#stopFollowing.get(key) ?? []) stop();
    this.#stopFollowing.delete(key);
  }
}

function requireNotStarted(owner: LifecycleOwner): void {
  const state = owner.getLifecycle().currentState;
  if (!state.isAtLeast(State.STARTED)) return;
  throw new IllegalStateException(
    `LifecycleOwner ${labelOf(owner) ?? classNameOf(owner)} is attempting to register while current state is ${state}. LifecycleOwners must call register before they are STARTED.`,
  );
}

javaClass(ActivityResultRegistry, 'androidx.activity.result.ActivityResultRegistry');
traceCalls(ActivityResultRegistry, 'ActivityResultRegistry', ['dispatchResult']);
