import type { ViewSnapshot } from '../../trace/snapshot.ts';
import { requireInstance, requireMethod } from '../arguments.ts';
import {
  decide,
  javaClass,
  Log,
  type Parcelable,
  type SparseArray,
  TextView,
  traceCalls,
  View,
  ViewGroup,
} from '../platform.ts';
import { Adapter, type DataObserver, NO_POSITION, ViewHolder } from './adapter.ts';
import { LinearLayoutManager } from './linear-layout-manager.ts';

/** The phone draws no more of a list than this. */
const MOST_ROWS_DRAWN = 10_000;

class SavedState extends View.BaseSavedState {
  layoutState: Parcelable | null = null;
}

/** A scrolling list. With an id it saves its position, but never its rows or their state. */
export class RecyclerView extends ViewGroup {
  static readonly NO_POSITION = NO_POSITION;
  static readonly HORIZONTAL = 0;
  static readonly VERTICAL = 1;
  static readonly Adapter: typeof Adapter = Adapter;
  static readonly ViewHolder: typeof ViewHolder = ViewHolder;

  #adapter: Adapter | null = null;
  #layout: LinearLayoutManager | null = null;
  /** Restored, and waiting for a layout in which the adapter allows its use. */
  #pendingSavedState: SavedState | null = null;
  #holders: ViewHolder[] = [];
  #itemCount = 0;
  #dataChanged = false;
  #inLayout = false;
  #hasFixedSize = false;
  readonly #onDataChanged: DataObserver = (start, removed, inserted) => {
    this.#layout?.onItemsReplaced(start, removed, inserted);
    this.#dataChanged = true;
    this.requestLayout();
  };

  getAdapter<A extends Adapter = Adapter>(): A | null {
    return this.#adapter as A | null;
  }

  /** A new adapter sends the list back to the top. */
  setAdapter(adapter: Adapter | null): void {
    if (adapter !== null) {
      requireInstance('RecyclerView.setAdapter', adapter, Adapter);
      requireMethod(adapter, 'getItemCount');
    }
    this.#adapter?.dataObservers.delete(this.#onDataChanged);
    this.#adapter = adapter;
    adapter?.dataObservers.add(this.#onDataChanged);
    this.#removeRows();
  }

  getLayoutManager(): LinearLayoutManager | null {
    return this.#layout;
  }

  setLayoutManager(layout: LinearLayoutManager | null): void {
    if (layout === this.#layout) return;
    if (layout !== null) requireInstance('RecyclerView.setLayoutManager', layout, LinearLayoutManager);
    this.#removeRows();
    this.#layout = layout;
    if (layout) layout.requestLayout = (): void => this.requestLayout();
  }

  scrollToPosition(position: number): void {
    this.#layout?.scrollToPosition(position);
  }

  /** It arrives at once, since nothing is animated. */
  smoothScrollToPosition(position: number): void {
    this.scrollToPosition(position);
  }

  hasFixedSize(): boolean {
    return this.#hasFixedSize;
  }

  setHasFixedSize(hasFixedSize: boolean): void {
    this.#hasFixedSize = hasFixedSize;
  }

  findViewHolderForAdapterPosition<VH extends ViewHolder = ViewHolder>(position: number): VH | null {
    return (this.#holders.find(({ boundPosition }) => boundPosition === position) ?? null) as VH | null;
  }

  override dispatchSaveInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchFreezeSelfOnly(container);
  }

  override dispatchRestoreInstanceState(container: SparseArray<Parcelable>): void {
    this.dispatchThawSelfOnly(container);
  }

  override onSaveInstanceState(): Parcelable | null {
    const state = new SavedState(super.onSaveInstanceState());
    const pending = this.#pendingSavedState;
    state.layoutState = pending ? pending.layoutState : (this.#layout?.onSaveInstanceState() ?? null);
    return state;
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    super.onRestoreInstanceState(state instanceof SavedState ? state.getSuperState() : state);
    if (state instanceof SavedState) this.#pendingSavedState = state;
    this.requestLayout();
  }

  override requestLayout(): void {
    if (!this.#inLayout) super.requestLayout();
  }

  override onLayout(): void {
    const [adapter, layout] = [this.#adapter, this.#layout];
    if (!adapter) Log.w('RecyclerView', 'No adapter attached; skipping layout');
    else if (!layout) Log.e('RecyclerView', 'No layout manager attached; skipping layout');
    else this.dispatchLayout(adapter, layout);
  }

  /** @internal */
  dispatchLayout(adapter: Adapter, layout: LinearLayoutManager): void {
    this.#inLayout = true;
    this.#itemCount = adapter.getItemCount();
    if (this.#pendingSavedState) this.#offerSavedState(this.#pendingSavedState, adapter, layout);
    layout.onLayoutChildren(this.#itemCount);
    if (adapter.onCreateViewHolder) this.#fill(adapter, layout);
    this.#dataChanged = this.#inLayout = false;
  }

  /** @internal */
  override snapshot(): ViewSnapshot {
    const numbered = !this.#adapter?.onCreateViewHolder;
    const length = Math.min(this.#itemCount, MOST_ROWS_DRAWN);
    const items = Array.from({ length }, (_, position) => (numbered ? `${position}` : ''));
    for (const { boundPosition, itemView } of this.#holders) {
      if (boundPosition < length) items[boundPosition] = wordsIn(itemView).join('  ');
    }
    const { key, className, id } = super.snapshot();
    const scroll = Math.max(this.#layout?.findFirstVisibleItemPosition() ?? 0, 0);
    return { key, className, id, kind: 'list', items, scroll };
  }

  #offerSavedState(saved: SavedState, adapter: Adapter, layout: LinearLayoutManager): void {
    const allowed = adapter.canRestoreState();
    const outcome = !allowed ? 'wait' : this.#itemCount === 0 ? 'lost' : 'restore';
    const policy = adapter.getStateRestorationPolicy().name();
    decide('RecyclerView.restoresPosition', this, { outcome, policy, itemCount: this.#itemCount });
    if (!allowed) return;
    layout.onRestoreInstanceState(saved.layoutState);
    this.#pendingSavedState = null;
  }

  /** A row that is still in view keeps its holder. The other holders are bound again, to the rows that have come in. */
  #fill(adapter: Adapter, layout: LinearLayoutManager): void {
    const [first, last] = [layout.findFirstVisibleItemPosition(), layout.findLastVisibleItemPosition()];
    const kept = this.#holders.filter(
      (it) => !this.#dataChanged && it.boundPosition >= first && it.boundPosition <= last,
    );
    const spare = this.#holders.filter((holder) => !kept.includes(holder));
    this.#holders = [];
    for (let position = Math.max(first, 0); position <= last; position++) {
      this.#holders.push(
        kept.find((it) => it.boundPosition === position) ?? this.#bind(adapter, position, spare),
      );
    }
    this.removeAllViews();
    for (const { itemView } of this.#holders) this.addView(itemView);
  }

  #bind(adapter: Adapter, position: number, spare: ViewHolder[]): ViewHolder {
    const type = adapter.getItemViewType(position);
    const at = spare.findIndex(({ boundType }) => boundType === type);
    const holder = (
      at >= 0 ? spare.splice(at, 1)[0] : adapter.onCreateViewHolder?.(this, type)
    ) as ViewHolder;
    requireInstance('onCreateViewHolder', holder, ViewHolder);
    holder.boundType = type;
    holder.boundPosition = position;
    // A view that was made from options has no context until it has a parent.
    if (at < 0) this.addView(holder.itemView);
    adapter.onBindViewHolder?.(holder, position);
    return holder;
  }

  #removeRows(): void {
    this.#holders = [];
    this.#itemCount = 0;
    this.#layout?.removeAllViews();
    this.removeAllViews();
    this.requestLayout();
  }
}

function wordsIn(view: View): string[] {
  if (view instanceof TextView) return [view.getText()];
  const count = view instanceof ViewGroup ? view.getChildCount() : 0;
  return Array.from({ length: count }, (_, at) => wordsIn((view as ViewGroup).getChildAt(at))).flat();
}

type AnyAdapter<VH extends ViewHolder> = Adapter<VH>;
type AnyViewHolder = ViewHolder;

export declare namespace RecyclerView {
  type Adapter<VH extends AnyViewHolder = AnyViewHolder> = AnyAdapter<VH>;
  type ViewHolder = AnyViewHolder;
}

javaClass(SavedState, 'androidx.recyclerview.widget.RecyclerView$SavedState');
javaClass(RecyclerView, 'androidx.recyclerview.widget.RecyclerView');
traceCalls(RecyclerView, 'RecyclerView', ['dispatchLayout']);
