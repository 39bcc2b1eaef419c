import { type Context, javaClass, type Parcelable } from '../platform.ts';
import { NO_POSITION } from './adapter.ts';

/** Rows have no heights here, so a list is taken to show this many. */
const ROWS_IN_VIEW = 24;

class SavedState {
  anchorPosition: number;

  constructor(anchorPosition: number) {
    this.anchorPosition = anchorPosition;
  }
}

/** Lays rows out from top to bottom, and knows which is first. That position is all that a list saves. */
export class LinearLayoutManager {
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;

  /** @internal Set by the RecyclerView. */
  requestLayout: () => void = () => {};
  /** @internal */
  protected itemsInRow = 1;
  #first = NO_POSITION;
  #last = NO_POSITION;
  #pendingScroll = NO_POSITION;
  #pendingState: SavedState | null = null;

  /** The direction changes nothing about what is saved, and every list is drawn downwards. */
  // biome-ignore lint/complexity/noUselessConstructor: it has Android's signature
  constructor(_context?: Context | null, _orientation?: number, _reverseLayout?: boolean) {}

  /** -1 (`RecyclerView.NO_POSITION`) while there are no rows, as before the first layout. */
  findFirstVisibleItemPosition(): number {
    return this.#first;
  }

  findFirstCompletelyVisibleItemPosition(): number {
    return this.#first;
  }

  findLastVisibleItemPosition(): number {
    return this.#last;
  }

  /** Brings the row to the top at the next layout. It overrules a saved position that is used in that layout. */
  scrollToPosition(position: number): void {
    this.#pendingScroll = Math.trunc(position);
    if (this.#pendingState) this.#pendingState = new SavedState(NO_POSITION);
    this.requestLayout();
  }

  scrollToPositionWithOffset(position: number, _offset: number): void {
    this.scrollToPosition(position);
  }

  onSaveInstanceState(): Parcelable {
    return new SavedState(this.#pendingState?.anchorPosition ?? this.#first);
  }

  onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedState)) return;
    this.#pendingState = this.#pendingScroll === NO_POSITION ? state : new SavedState(NO_POSITION);
    this.requestLayout();
  }

  /** @internal A position that was waiting is used up by this layout, even if there is no such row yet. */
  onLayoutChildren(itemCount: number): void {
    const wanted = Math.max(this.#pendingState?.anchorPosition ?? NO_POSITION, this.#pendingScroll);
    const anchor = wanted >= 0 && wanted < itemCount ? wanted : Math.max(this.#first, 0);
    const item = Math.min(anchor, itemCount - 1);
    this.#first = item - (Math.max(item, 0) % this.itemsInRow);
    this.#last = Math.min(this.#first + ROWS_IN_VIEW * this.itemsInRow, itemCount) - 1;
    this.#pendingState = null;
    this.#pendingScroll = NO_POSITION;
  }

  /** @internal The row at the top keeps its place on screen. */
  onItemsReplaced(start: number, removed: number, inserted: number): void {
    if (this.#first >= start) this.#first = Math.max(start, this.#first - removed) + inserted;
  }

  /** @internal */
  removeAllViews(): void {
    this.#first = this.#last = NO_POSITION;
  }
}

javaClass(SavedState, 'androidx.recyclerview.widget.LinearLayoutManager$SavedState');
javaClass(LinearLayoutManager, 'androidx.recyclerview.widget.LinearLayoutManager');
