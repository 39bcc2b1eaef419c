import { IllegalArgumentException, javaClass, LinearLayout, ViewGroup } from '../../androidx/platform.ts';
import { ScenarioError } from '../../common/errors.ts';
import type { ViewSnapshot } from '../../trace/snapshot.ts';
import { checkOptions, lambdaOf, refuse } from '../arguments.ts';
import { messages } from '../messages.ts';
import { currentComposer, withComposer } from '../runtime/composer.ts';
import { keyTextOf, textOf } from '../runtime/values.ts';
import { rememberStateHolder, type SaveableStateHolder } from '../saveable/state-holder.ts';
import { type KeyedRows, LazyListState, rememberLazyListState } from './lazy-list-state.ts';
import { LocalConfiguration } from './locals.ts';
import { type Identified, Text, viewOf } from './widgets.ts';

/** Nothing is measured, so every row is taken to be this high, and the list to fill its window. */
const ROW_DP = 56;

export interface ItemsOptions<T> {
  /** Makes a row's state and the list's position follow the item. Without it they stay with the index. */
  key?: (item: T) => unknown;
}

export interface LazyColumnOptions<T> extends Identified, ItemsOptions<T> {
  state?: LazyListState;
}

/** A run of rows, as one call of `item` or `items` has declared it. */
interface Interval {
  readonly count: number;
  readonly key: ((index: number) => unknown) | undefined;
  readonly content: (index: number) => void;
}

let declaring: Interval[] | null = null;

function declare(call: string, interval: Interval): void {
  if (!declaring) throw new ScenarioError(messages.outsideList(call));
  declaring.push(interval);
}

/** One row of a LazyColumn, such as a header. A key may come first. */
export function item(...args: [content: () => void] | [key: unknown, content: () => void]): void {
  const [keys, content] = lambdaOf<() => void>('item', 'item(() => Text(…))', args);
  declare('item', { count: 1, key: keys.length > 0 ? () => keys[0] : undefined, content: () => content() });
}

type ItemsArguments<T, Content> = [content: Content] | [options: ItemsOptions<T>, content: Content];

/** A row of a LazyColumn for each item of a list. */
export function items<T>(
  list: Iterable<T>,
  ...args: ItemsArguments<T, (item: T, index: number) => void>
): void;
/** So many rows. Each is given its index. */
export function items(count: number, ...args: ItemsArguments<number, (index: number) => void>): void;
export function items<T>(source: Iterable<T> | number, ...args: unknown[]): void {
  const example = 'items(list, { key: (item) => item.id }, (item) => Text(item.name))';
  const ordered = typeof args[0] === 'function' && typeof args[1] === 'object' ? args.reverse() : args;
  const [[options = {}], content] = lambdaOf<(item: T, index: number) => void>('items', example, ordered);
  const { key } = checkOptions<ItemsOptions<T>>('items', example, options, { key: 'function' });
  const isCount = Number.isInteger(source) && (source as number) >= 0;
  if (!isCount && !(typeof source === 'object' && Symbol.iterator in Object(source)))
    refuse('items', example, source);
  const list = isCount ? null : [...(source as Iterable<T>)];
  const at = (index: number): T => (list ? list[index] : (index as T));
  declare('items', {
    count: list?.length ?? (source as number),
    key: key && ((index) => key(at(index))),
    content: (index) => content(at(index), index),
  });
}

export function itemsIndexed<T>(list: Iterable<T>, content: (index: number, item: T) => void): void {
  items(list, (value, index) => content(index, value));
}

/** The content of a LazyColumn is given these. They can also be imported. */
export interface LazyListScope {
  readonly item: typeof item;
  readonly items: typeof items;
  readonly itemsIndexed: typeof itemsIndexed;
}

class Rows implements KeyedRows {
  readonly count: number;
  readonly #intervals: Interval[] = [];

  constructor(content: (scope: LazyListScope) => void) {
    const outer = declaring;
    declaring = this.#intervals;
    try {
      withComposer(null, () => content({ item, items, itemsIndexed }));
    } finally {
      declaring = outer;
    }
    this.count = this.#intervals.reduce((sum, { count }) => sum + count, 0);
  }

  at(position: number): { readonly key: unknown; readonly content: () => void } {
    let index = position;
    for (const { count, key, content } of this.#intervals) {
      if (index < count) return { key: key ? key(index) : `#${position}`, content: () => content(index) };
      index -= count;
    }
    throw new RangeError(`No row ${position}`);
  }

  keyAt(position: number): string {
    return keyTextOf(this.at(position).key);
  }
}

function firstTextIn({ text, children = [] }: ViewSnapshot): string {
  return text || (children.map(firstTextIn).find(Boolean) ?? '');
}

class LazyColumnView extends ViewGroup {
  #state: LazyListState | null = null;
  #first = 0;
  #count = 0;

  show(state: LazyListState, first: number, count: number): void {
    [this.#state, this.#first, this.#count] = [state, first, count];
    this.invalidate();
  }

  scrollToPosition(position: number): void {
    this.#state?.requestScrollToItem(Math.min(position, Math.max(0, this.#count - 1)));
  }

  override snapshot(): ViewSnapshot {
    const group = super.snapshot();
    const text = group.children?.[0] ? firstTextIn(group.children[0]) : '';
    return { ...group, kind: 'rows', text, scroll: this.#first, rowCount: this.#count };
  }
}

/** Only the rows in sight are in the composition. One that scrolls away loses `remember` and keeps `rememberSaveable`. */
function composeRows(holder: SaveableStateHolder, rows: Rows, first: number): void {
  const composer = currentComposer('LazyColumn');
  const end = Math.min(rows.count, first + Math.ceil(LocalConfiguration.current.screenHeightDp / ROW_DP));
  const used = new Set<string>();
  for (let position = first; position < end; position++) {
    const { key, content } = rows.at(position);
    const name = keyTextOf(key);
    if (used.has(name)) {
      throw new IllegalArgumentException(
        `Key "${textOf(key)}" was already used. If you are using LazyColumn/Row please make sure you provide a unique key for each item.`,
      );
    }
    used.add(name);
    const row = composer.child(name);
    viewOf(row, () => new LinearLayout(), {});
    composer.compose(row, () => holder.SaveableStateProvider(key, content));
  }
}

const EXAMPLE = "LazyColumn({ id: 'list' }, () => items(list, (item) => Text(item)))";

/** A scrolling list that composes only the rows in sight. Its content calls `item` and `items`. */
export function LazyColumn(
  ...args:
    | [content: (scope: LazyListScope) => void, options?: LazyColumnOptions<never>]
    | [options: LazyColumnOptions<never>, content: (scope: LazyListScope) => void]
): void;
/** Short for a list with one call of `items`. With no `content`, each row is a Text. */
export function LazyColumn<T>(
  list: Iterable<T>,
  options?: LazyColumnOptions<T>,
  content?: (item: T, index: number) => void,
): void;
export function LazyColumn(...args: unknown[]): void {
  const composer = currentComposer('LazyColumn');
  const lambda = args.find((argument) => typeof argument === 'function') as
    | ((...args: unknown[]) => void)
    | undefined;
  const source = args.find((argument) => typeof argument === 'number' || Symbol.iterator in Object(argument));
  const [given = {}] = args.filter((argument) => argument !== lambda && argument !== source);
  const types = { id: 'string', state: 'object', key: 'function', items: 'object' } as const;
  const options = checkOptions<LazyColumnOptions<unknown> & { items?: unknown }>(
    'LazyColumn',
    EXAMPLE,
    given,
    types,
  );
  if (options.state && !(options.state instanceof LazyListState))
    refuse('LazyColumn', EXAMPLE, options.state);
  const list = (source ?? options.items) as unknown[] | undefined;
  const row = lambda ?? ((value: unknown): void => Text(String(value)));
  const content = list === undefined ? lambda : (): void => items(list, { key: options.key }, row);
  if (!content) refuse('LazyColumn', EXAMPLE, args[0]);

  const group = composer.child(composer.frame.nextKey());
  group.name = 'LazyColumn';
  const view = viewOf(group, () => new LazyColumnView(), { id: options.id });
  const body = (): undefined => {
    const holder = rememberStateHolder(true);
    const state = options.state ?? rememberLazyListState();
    const rows = new Rows(content);
    const first = state.measure(rows);
    view.show(state, first, rows.count);
    composeRows(holder, rows, first);
  };
  composer.restartable(group, { body, inputs: null });
}

javaClass(LazyColumnView, 'androidx.compose.foundation.lazy.LazyColumn');
