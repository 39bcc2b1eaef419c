import type { ViewSnapshot } from '../../trace/snapshot.ts';
import type { Parcelable } from '../os/bundle.ts';
import { cast } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import { traceCalls } from '../os/tracing.ts';
import { type OptionTypes, optionsOf } from './options.ts';
import { BaseSavedState } from './saved-state.ts';
import { View, type ViewOptions } from './view.ts';

export interface ListViewOptions extends ViewOptions {
  items?: readonly string[];
}

class SavedState extends BaseSavedState {
  position = 0;
}

/** A scrolling list of rows. With an id it saves its position, but never its rows. */
export class ListView extends View {
  /** @internal */
  static override readonly optionTypes: OptionTypes = { ...View.optionTypes, items: 'array' };

  #items: readonly string[];
  #position = 0;

  constructor(options: ListViewOptions = {}) {
    super(options);
    this.#items = (optionsOf(options).items ?? []).map(String);
  }

  /** Gives the list new rows (an array stands for the adapter), which sends it back to the top. */
  setAdapter(items: readonly string[]): void {
    this.#items = Array.from(items, String);
    this.setSelection(0);
  }

  getCount(): number {
    return this.#items.length;
  }

  getItemAtPosition(position: number): string | null {
    return this.#items[position] ?? null;
  }

  getFirstVisiblePosition(): number {
    return this.#position;
  }

  /** Scrolls so that this row is at the top. */
  setSelection(position: number): void {
    this.#position = Math.max(0, Math.min(Math.trunc(position), this.#items.length - 1));
    this.invalidate();
  }

  override isFocusableInTouchMode(): boolean {
    return this.#items.length > 0;
  }

  override onSaveInstanceState(): Parcelable | null {
    const state = new SavedState(super.onSaveInstanceState());
    state.position = this.#position;
    return state;
  }

  override onRestoreInstanceState(state: Parcelable): void {
    const saved = cast(state, SavedState);
    super.onRestoreInstanceState(saved.getSuperState());
    this.setSelection(saved.position);
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    return { ...super.snapshot(), kind: 'list', items: this.#items, scroll: this.#position };
  }
}

javaClass(ListView, 'android.widget.ListView');
javaClass(SavedState, 'android.widget.AbsListView$SavedState');
traceCalls(ListView, 'AbsListView', ['onSaveInstanceState', 'onRestoreInstanceState']);
