import { Event, type Lifecycle, type LifecycleOwner, State } from '../../androidx/lifecycle/lifecycle.ts';
import {
  type Configuration,
  type Context,
  IllegalStateException,
  javaClass,
  ViewGroup,
  type ViewOptions,
} from '../../androidx/platform.ts';
import { lambdaOf, refuse } from '../arguments.ts';
import { WrappedComposition } from './wrapped-composition.ts';

/** When a ComposeView ends its composition. All of them also end it when the view's lifecycle owner is destroyed. */
export interface ViewCompositionStrategy {
  /** @internal */
  readonly disposesOnDetach: boolean;
  /** @internal */
  readonly lifecycle?: Lifecycle;
}

const ON_DETACH: ViewCompositionStrategy = { disposesOnDetach: true };

export const ViewCompositionStrategy = {
  Default: ON_DETACH,
  /** The default: when the view leaves its window. */
  DisposeOnDetachedFromWindowOrReleasedFromPool: ON_DETACH,
  DisposeOnDetachedFromWindow: ON_DETACH,
  /** Not before the activity or the fragment's view is destroyed, even if the view is detached meanwhile. */
  DisposeOnViewTreeLifecycleDestroyed: { disposesOnDetach: false } as ViewCompositionStrategy,
  DisposeOnLifecycleDestroyed(owner: Lifecycle | LifecycleOwner): ViewCompositionStrategy {
    return { disposesOnDetach: false, lifecycle: 'getLifecycle' in owner ? owner.getLifecycle() : owner };
  },
};

/** A View that shows composables. Its id is the key of their saved state, so each in one owner needs its own. */
export class ComposeView extends ViewGroup {
  #content: (() => void) | null = null;
  #composition: WrappedComposition | null = null;
  #strategy: ViewCompositionStrategy = ON_DETACH;

  constructor(options: ViewOptions | Context = {}) {
    super(options as ViewOptions);
  }

  get hasComposition(): boolean {
    return this.#composition !== null;
  }

  /** The content is composed once the view is in a window, which for an activity is after `onResume`. */
  setContent(content: () => void): void {
    lambdaOf('setContent', 'setContent(() => { … })', [content]);
    this.#content = content;
    if (this.#composition) this.#composition.setContent(content);
    else if (this.isAttachedToWindow()) this.#createComposition();
  }

  setViewCompositionStrategy(strategy: ViewCompositionStrategy): void {
    if (typeof strategy?.disposesOnDetach !== 'boolean')
      refuse(
        'setViewCompositionStrategy',
        'setViewCompositionStrategy(ViewCompositionStrategy.Default)',
        strategy,
      );
    if (strategy.lifecycle?.currentState === State.DESTROYED) {
      throw new IllegalStateException(
        `Cannot configure ${this} to disposeComposition at Lifecycle ON_DESTROY: ${strategy.lifecycle} is already destroyed`,
      );
    }
    this.#strategy = strategy;
    strategy.lifecycle?.addObserver((_, event) => {
      if (event === Event.ON_DESTROY && this.#strategy === strategy) this.disposeComposition();
    });
  }

  /** Forgets all that the content remembers. It is composed afresh when the view is next attached. */
  disposeComposition(): void {
    this.#composition?.dispose();
    this.#composition = null;
    this.removeAllViews();
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    if (!this.#composition) this.#createComposition();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    if (this.#strategy.disposesOnDetach) this.disposeComposition();
  }

  override onConfigurationChanged(newConfig: Configuration): void {
    super.onConfigurationChanged(newConfig);
    this.#composition?.onConfigurationChanged(newConfig);
  }

  #createComposition(): void {
    if (!this.#content) return;
    this.#composition = new WrappedComposition(this, this.#content);
    this.#composition.attach();
  }
}

javaClass(ComposeView, 'androidx.compose.ui.platform.ComposeView');
