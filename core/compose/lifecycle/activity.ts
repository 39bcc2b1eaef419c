import { OnBackPressedCallback } from '../../androidx/activity/back-dispatcher.ts';
import { ComponentActivity } from '../../androidx/activity/component-activity.ts';
import type { ActivityResultContract } from '../../androidx/activity/result-contracts.ts';
import type { ActivityResultLauncher } from '../../androidx/activity/result-registry.ts';
import { IllegalStateException, nextSerial, type ViewGroup } from '../../androidx/platform.ts';
import { lambdaOf } from '../arguments.ts';
import { currentComposer } from '../runtime/composer.ts';
import { SideEffect, whileComposed } from '../runtime/effects.ts';
import { rememberUpdatedState } from '../runtime/remember.ts';
import type { State } from '../runtime/state.ts';
import { saveable } from '../saveable/remember-saveable.ts';
import { AUTO_SAVER } from '../saveable/saver.ts';
import { ComposeView } from '../ui/compose-view.ts';
import { LocalContext, LocalLifecycleOwner } from '../ui/locals.ts';

declare module '../../androidx/activity/component-activity.ts' {
  interface ComponentActivity {
    /** Shows composables in a ComposeView that fills the window. It comes with the module `'compose'`. */
    setContent(content: () => void): void;
  }
}

ComponentActivity.prototype.setContent = function (content: () => void): void {
  const shown = this.findViewById<ViewGroup>('android:id/content').getChildAt(0);
  const view = shown instanceof ComposeView ? shown : new ComposeView();
  view.setContent(content);
  if (view !== shown) this.setContentView(view);
};

function hostWith<Method extends keyof ComponentActivity>(method: Method, owner: string): ComponentActivity {
  const host = LocalContext.current;
  if (method in host) return host as ComponentActivity;
  throw new IllegalStateException(`No ${owner} was provided via Local${owner}`);
}

class ComposeBackCallback extends OnBackPressedCallback {
  readonly #onBack: State<() => void>;

  constructor(enabled: boolean, onBack: State<() => void>) {
    super(enabled);
    this.#onBack = onBack;
  }

  handleOnBackPressed(): void {
    this.#onBack.value();
  }
}

/** Takes Back while it is in the composition and enabled. Of several, the one composed last wins. */
export function BackHandler(...args: [onBack: () => void] | [enabled: boolean, onBack: () => void]): void {
  const composer = currentComposer('BackHandler');
  const [[given = true], onBack] = lambdaOf<() => void>(
    'BackHandler',
    'BackHandler(enabled, () => { … })',
    args,
  );
  const enabled = Boolean(Object(given).enabled ?? given);
  const latest = rememberUpdatedState(onBack);
  const callback = composer.remember([], () => new ComposeBackCallback(enabled, latest));
  SideEffect(() => callback.setEnabled(enabled));
  const owner = LocalLifecycleOwner.current;
  const host = hostWith('getOnBackPressedDispatcher', 'OnBackPressedDispatcherOwner');
  const add = (): (() => void) => {
    host.getOnBackPressedDispatcher().addCallback(owner, callback);
    return () => callback.remove();
  };
  whileComposed([owner], add, 'BackHandler');
}

/** A launcher whose result finds this call site again after a relaunch or process death. Launch it from a click or an effect. */
export function rememberLauncherForActivityResult<I, O>(
  contract: ActivityResultContract<I, O>,
  onResult: (result: O) => void,
): { launch(input: I): void } {
  const call = 'rememberLauncherForActivityResult';
  const composer = currentComposer(call);
  lambdaOf(call, `${call}(contract, (result) => { … })`, [onResult]);
  const latest = rememberUpdatedState(onResult);
  const key = saveable([], AUTO_SAVER, () => `launcher#${nextSerial('launcher')}`) as string;
  const host = hostWith('getActivityResultRegistry', 'ActivityResultRegistryOwner');
  const managed = composer.remember([], () => ({
    launcher: null as ActivityResultLauncher<I> | null,
    launch(input: I): void {
      if (!managed.launcher) throw new IllegalStateException('Launcher has not been initialized');
      managed.launcher.launch(input);
    },
  }));
  const register = (): (() => void) => {
    const launcher = host
      .getActivityResultRegistry()
      .register(key, contract, (result: O) => latest.value(result));
    managed.launcher = launcher;
    return () => launcher.unregister();
  };
  whileComposed([contract], register, call);
  return managed;
}
