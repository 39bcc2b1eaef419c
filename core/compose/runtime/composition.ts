import type { CoroutineContext } from '../../androidx/coroutines/coroutine.ts';
import { CoroutineDispatcher } from '../../androidx/coroutines/dispatchers.ts';
import { Choreographer, labelOf, showComposition, touch, type ViewGroup } from '../../androidx/platform.ts';
import type { CompositionSnapshot } from '../../trace/snapshot.ts';
import { traceCall } from '../tracing.ts';
import { Composer, type ComposerHost, isRememberObserver, withComposer } from './composer.ts';
import { Group, type RememberObserver } from './group.ts';
import { inspect } from './inspect.ts';
import { forgetReads, observeReads, setVariable, writeCount } from './observation.ts';

/** Runs the coroutines of effects. Those that are ready together take one message. */
class AndroidUiDispatcher extends CoroutineDispatcher {
  #ready: (() => void)[] = [];

  override dispatch(task: () => void): void {
    if (this.#ready.push(task) > 1) return;
    super.dispatch(() => {
      for (const next of this.#ready.splice(0)) next();
    });
  }
}

/** The tree that composable functions have built in one view, kept in step with the state that they read. */
export class Composition implements ComposerHost {
  readonly traceLabel: string;
  readonly effectContext: CoroutineContext;
  readonly #root = new Group(null, '');
  readonly #choreographer = Choreographer.getInstance();
  readonly #hide = showComposition(() => this.#snapshot());
  #shown: { readonly writes: number; readonly snapshot: CompositionSnapshot } | null = null;
  #composing = false;
  #frameRequested = false;
  #started = false;
  #disposed = false;

  /** `owner` is the `this` of its effects. */
  constructor(view: ViewGroup, owner: object) {
    this.traceLabel = labelOf(owner) ?? 'ComposeView';
    this.#root.view = view;
    const dispatcher = new AndroidUiDispatcher('main');
    this.effectContext = { name: 'LaunchedEffect', job: null, dispatcher, owner, managed: true };
  }

  setContent(body: () => undefined): void {
    const restart = { body, inputs: null };
    traceCall('Recomposer.composeInitial', this, () =>
      this.#pass((composer) => composer.restartable(this.#root, restart)),
    );
  }

  /** Recomposition waits for the lifecycle's first start. It does not pause again when the activity stops. */
  start(): void {
    this.#started = true;
    if (this.#root.dirty) this.onInvalid();
  }

  readonly onInvalid = (): void => {
    if (this.#frameRequested || this.#composing || this.#disposed || !this.#started) return;
    this.#frameRequested = true;
    this.#choreographer.postFrameCallback(() => this.#doFrame());
    // Asked for now, the drawing falls in the same frame.
    this.#root.view?.invalidate();
  };

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    traceCall('Composition.dispose', this, () => {
      forget([this.#root], -1);
      this.#hide();
      touch('apps');
    });
  }

  #doFrame(): void {
    this.#frameRequested = false;
    if (this.#disposed || !this.#root.dirty) return;
    traceCall('Recomposer.performRecompose', this, () =>
      this.#pass((composer) => composer.recompose(this.#root)),
    );
  }

  /** Effects run only once the whole pass is over: first what has left, last to first, and then what has entered. */
  #pass(body: (composer: Composer) => void): void {
    const composer = new Composer(this, this.#root);
    const variable = setVariable(null);
    this.#composing = true;
    withComposer(composer, () => body(composer));
    this.#composing = false;
    this.#shown = null;
    touch('apps');
    withComposer(null, () =>
      observeReads(null, () => {
        forget(this.#root.dropped?.splice(0) ?? [], composer.pass);
        for (const observer of composer.remembered) observer.onRemembered();
        for (const effect of composer.sideEffects) effect();
      }),
    );
    setVariable(variable);
    if (this.#root.dirty) this.onInvalid();
  }

  #snapshot(): CompositionSnapshot {
    const writes = writeCount();
    if (this.#shown?.writes !== writes)
      this.#shown = { writes, snapshot: inspect(this.traceLabel, this.#root) };
    return this.#shown.snapshot;
  }
}

/** Movable content that `pass` has placed elsewhere has not left. */
function forget(dropped: readonly Group[], pass: number): void {
  const observers: RememberObserver[] = [];
  const collect = (group: Group): void => {
    if (group.pass === pass) return;
    if (group.scope) forgetReads(group.scope);
    if (isRememberObserver(group.slot?.value)) observers.push(group.slot.value);
    for (const child of group.children) if (child.parent === group) collect(child);
    group.parent = null;
  };
  dropped.forEach(collect);
  for (const observer of observers.reverse()) observer.onForgotten();
}
