import { callIfOverridden } from '../../android/fragment-base/calls.ts';
import {
  type ActivityResult,
  type ActivityResultContract,
  StartActivityForResult,
} from '../activity/result-contracts.ts';
import type {
  ActivityResultCallback,
  ActivityResultLauncher,
  ActivityResultRegistry,
} from '../activity/result-registry.ts';
import { IllegalStateException, type Intent } from '../platform.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';

export interface Launch {
  readonly who: string;
  readonly requestCode: number;
}

/** The old `Fragment.startActivityForResult`, which AndroidX builds on the Activity Result API. */
export class FragmentLaunches {
  /** Those not yet answered, oldest first. */
  waiting: Launch[] = [];
  readonly #manager: FragmentManager;
  #launcher: ActivityResultLauncher<Intent> | undefined;

  constructor(manager: FragmentManager) {
    this.#manager = manager;
  }

  launch({ who }: FragmentRecord, intent: Intent, requestCode: number): void {
    this.waiting.push({ who, requestCode });
    this.#register()?.launch(intent);
  }

  restore(waiting: readonly Launch[]): void {
    this.waiting = [...waiting];
    if (waiting.length > 0) this.#register();
  }

  unregister(): void {
    this.#launcher?.unregister();
  }

  /** AndroidX registers every manager at once. Waiting until it is needed keeps the saved Bundle readable. */
  #register(): ActivityResultLauncher<Intent> | undefined {
    const { activity, parent } = this.#manager;
    const key = `FragmentManager:${parent ? `${parent.who}:` : ''}StartActivityForResult`;
    const contract = new StartActivityForResult();
    this.#launcher ??= activity
      ?.getActivityResultRegistry()
      .register(key, contract, (it) => this.#deliver(it));
    return this.#launcher;
  }

  #deliver({ resultCode, data }: ActivityResult): void {
    const launch = this.waiting.pop();
    const f = launch && this.#manager.findActive(launch.who);
    if (!launch || !f) return;
    callIfOverridden(f, 'onActivityResult', () =>
      f.fragment.onActivityResult(launch.requestCode, resultCode, data),
    );
  }
}

/** The activity's registry is out of reach until the fragment is attached, so the launcher stands in till then. */
export function registerWhenAttached<I, O>(
  f: FragmentRecord,
  contract: ActivityResultContract<I, O>,
  registry: ActivityResultRegistry | null,
  callback: ActivityResultCallback<O>,
): ActivityResultLauncher<I> {
  if (f.stage > Stage.CREATED) {
    throw new IllegalStateException(
      `Fragment ${f.fragment} is attempting to registerForActivityResult after being created. Fragments must call registerForActivityResult() before they are created (i.e. initialization, onAttach(), or onCreate()).`,
    );
  }
  let launcher: ActivityResultLauncher<I> | null = null;
  const register = (): void => {
    const chosen = registry ?? f.fragment.requireActivity().getActivityResultRegistry();
    launcher = chosen.register(`fragment_${f.who}_rq#${f.launchers++}`, f.fragment, contract, callback);
  };
  if (f.stage >= Stage.ATTACHED) register();
  else f.beforeAttach.push(register);
  return {
    launch(input) {
      if (!launcher)
        throw new IllegalStateException('Operation cannot be started before fragment is in created state');
      launcher.launch(input);
    },
    unregister() {
      launcher?.unregister();
      launcher = null;
    },
    getContract: () => contract,
  };
}
