import type { Suspend } from '../../androidx/coroutines/suspension.ts';
import { IllegalArgumentException, javaClass } from '../../androidx/platform.ts';
import { readersOf } from '../runtime/observation.ts';
import { SnapshotMutableState } from '../runtime/state.ts';
import { saveable, shownAsSaved } from '../saveable/remember-saveable.ts';
import { decide } from '../tracing.ts';

/** The rows of a lazy list, as its position needs to know them. */
export interface KeyedRows {
  readonly count: number;
  keyAt(index: number): string;
}

/** The position of a LazyColumn. */
export class LazyListState {
  readonly #index: SnapshotMutableState<number>;
  #firstKey: string | null = null;
  #hadRows = false;

  /** @internal */
  constructor(index: number) {
    this.#index = new SnapshotMutableState(index);
    readersOf(this.#index).name = 'firstVisibleItemIndex';
  }

  /** It is state, so whoever reads it is recomposed as the list scrolls. */
  get firstVisibleItemIndex(): number {
    return this.#index.value;
  }

  /** @internal The same, for a reader that is not to be recomposed. */
  get index(): number {
    return this.#index.current;
  }

  /** Puts this row at the top in the next frame. */
  requestScrollToItem(index: number): void {
    if (!(index >= 0)) throw new IllegalArgumentException(`Index should be non-negative (${index})`);
    this.#firstKey = null;
    this.#index.value = Math.trunc(index);
  }

  /** The same, as a suspend function. */
  // biome-ignore lint/correctness/useYield: nothing is animated, so it never has to wait.
  *scrollToItem(index: number): Suspend {
    this.requestScrollToItem(index);
  }

  /** @internal Settles on a row that exists. A restored position is kept until the list first has any rows. */
  measure(rows: KeyedRows): number {
    this.#hadRows ||= rows.count > 0;
    if (this.#hadRows) {
      const wanted = this.#followFirstKey(rows);
      const index = Math.max(0, Math.min(wanted, rows.count - 1));
      if (index < wanted)
        decide('LazyListState.keepsPosition', null, { outcome: 'lost', wanted, count: rows.count });
      this.#index.value = index;
      this.#firstKey = rows.count > 0 ? rows.keyAt(index) : null;
    }
    return this.#index.value;
  }

  #followFirstKey(rows: KeyedRows): number {
    const { index } = this;
    if (this.#firstKey === null || (index < rows.count && rows.keyAt(index) === this.#firstKey)) return index;
    for (let moved = 0; moved < rows.count; moved++) if (rows.keyAt(moved) === this.#firstKey) return moved;
    return index;
  }
}

const SAVER = {
  save: (state: LazyListState) => state.index,
  restore: (index: unknown) => new LazyListState(index as number),
};

const SHOWN = {
  ...shownAsSaved<LazyListState>('rememberLazyListState', (state) => state.index),
  name: 'position',
};

/** A list's position, which is saved as `rememberSaveable` saves. A LazyColumn with no `state` makes its own. */
export function rememberLazyListState(initialFirstVisibleItemIndex = 0): LazyListState {
  return saveable([], SAVER, () => new LazyListState(initialFirstVisibleItemIndex), SHOWN);
}

javaClass(LazyListState, 'androidx.compose.foundation.lazy.LazyListState');
