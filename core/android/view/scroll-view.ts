import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Parcelable } from '../os/bundle.ts';
import { cast } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import { currentFacts } from '../os/thread.ts';
import { IllegalStateException } from '../os/throwable.ts';
import { FrameLayout } from './layouts.ts';
import { BaseSavedState } from './saved-state.ts';
import type { View } from './view.ts';

class SavedState extends BaseSavedState {
  scrollPosition = 0;
}

/** Scrolls one child. With an id it saves its position, from Android 4.4 and target 19 on. */
export class ScrollView extends FrameLayout {
  #scrollY = 0;

  /** How far it is scrolled, in dp. */
  getScrollY(): number {
    return this.#scrollY;
  }

  scrollTo(_x: number, y: number): void {
    this.#scrollY = Math.max(0, y);
    this.invalidate();
  }

  override addView(child: View, index?: number): void {
    if (this.getChildCount() > 0)
      throw new IllegalStateException('ScrollView can host only one direct child');
    super.addView(child, index);
  }

  override onSaveInstanceState(): Parcelable | null {
    if (!currentFacts().scrollViewSavesPosition) return super.onSaveInstanceState();
    const state = new SavedState(super.onSaveInstanceState());
    state.scrollPosition = this.#scrollY;
    return state;
  }

  override onRestoreInstanceState(state: Parcelable): void {
    if (!currentFacts().scrollViewSavesPosition) {
      super.onRestoreInstanceState(state);
      return;
    }
    const saved = cast(state, SavedState);
    super.onRestoreInstanceState(saved.getSuperState());
    this.scrollTo(0, saved.scrollPosition);
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), kind: 'scroll', scroll: this.#scrollY };
  }
}

javaClass(ScrollView, 'android.widget.ScrollView');
javaClass(SavedState, 'android.widget.ScrollView$SavedState');
