import { requireInstance } from '../arguments.ts';
import { JavaEnum } from '../java-enum.ts';
import { javaClass, View, type ViewGroup } from '../platform.ts';

export const NO_POSITION = -1;

/** When a RecyclerView may use the position that it saved. */
export class StateRestorationPolicy extends JavaEnum {
  /** At the first layout, even if the adapter is still empty, which loses the position. The default. */
  static readonly ALLOW: StateRestorationPolicy = new StateRestorationPolicy('ALLOW', 0);
  /** Once the adapter has an item. */
  static readonly PREVENT_WHEN_EMPTY: StateRestorationPolicy = new StateRestorationPolicy(
    'PREVENT_WHEN_EMPTY',
    1,
  );
  /** Not until the policy is changed. */
  static readonly PREVENT: StateRestorationPolicy = new StateRestorationPolicy('PREVENT', 2);
}

/** `RecyclerView.ViewHolder`: one row's views, which are used again for other rows. */
export class ViewHolder {
  readonly itemView: View;
  /** @internal */
  boundPosition: number = NO_POSITION;
  /** @internal */
  boundType = 0;

  constructor(itemView: View) {
    requireInstance('new RecyclerView.ViewHolder', itemView, View);
    this.itemView = itemView;
  }

  getBindingAdapterPosition(): number {
    return this.boundPosition;
  }

  getAdapterPosition(): number {
    return this.boundPosition;
  }
}

/** Told that `removed` rows from `start` have made way for `inserted` ones. */
export type DataObserver = (start: number, removed: number, inserted: number) => void;

/** `RecyclerView.Adapter`. Only `getItemCount` is required here: without view holders, rows show their numbers. */
export abstract class Adapter<VH extends ViewHolder = ViewHolder> {
  static readonly StateRestorationPolicy: typeof StateRestorationPolicy = StateRestorationPolicy;

  /** @internal */
  readonly dataObservers: Set<DataObserver> = new Set();
  #policy = StateRestorationPolicy.ALLOW;
  #hasStableIds = false;

  abstract getItemCount(): number;

  onCreateViewHolder?(parent: ViewGroup, viewType: number): VH;

  onBindViewHolder?(holder: VH, position: number): void;

  getItemViewType(_position: number): number {
    return 0;
  }

  getItemId(_position: number): number {
    return -1;
  }

  hasStableIds(): boolean {
    return this.#hasStableIds;
  }

  /** Ids play no part in the saved position. */
  setHasStableIds(hasStableIds: boolean): void {
    this.#hasStableIds = hasStableIds;
  }

  getStateRestorationPolicy(): StateRestorationPolicy {
    return this.#policy;
  }

  setStateRestorationPolicy(policy: StateRestorationPolicy): void {
    requireInstance('setStateRestorationPolicy', policy, StateRestorationPolicy);
    this.#policy = policy;
    this.#notify(0, 0, 0);
  }

  /** @internal */
  canRestoreState(): boolean {
    if (this.#policy === StateRestorationPolicy.PREVENT_WHEN_EMPTY) return this.getItemCount() > 0;
    return this.#policy === StateRestorationPolicy.ALLOW;
  }

  notifyDataSetChanged(): void {
    this.#notify(0, 0, 0);
  }

  notifyItemChanged(position: number): void {
    this.notifyItemRangeChanged(position, 1);
  }

  notifyItemRangeChanged(positionStart: number, _itemCount: number): void {
    this.#notify(positionStart, 0, 0);
  }

  notifyItemInserted(position: number): void {
    this.notifyItemRangeInserted(position, 1);
  }

  /** The row at the top stays there, so rows inserted above it are out of sight. */
  notifyItemRangeInserted(positionStart: number, itemCount: number): void {
    this.#notify(positionStart, 0, itemCount);
  }

  notifyItemRemoved(position: number): void {
    this.notifyItemRangeRemoved(position, 1);
  }

  notifyItemRangeRemoved(positionStart: number, itemCount: number): void {
    this.#notify(positionStart, itemCount, 0);
  }

  #notify(start: number, removed: number, inserted: number): void {
    for (const observer of this.dataObservers) observer(start, removed, inserted);
  }
}

javaClass(StateRestorationPolicy, 'androidx.recyclerview.widget.RecyclerView$Adapter$StateRestorationPolicy');
javaClass(ViewHolder, 'androidx.recyclerview.widget.RecyclerView$ViewHolder');
javaClass(Adapter, 'androidx.recyclerview.widget.RecyclerView$Adapter');
