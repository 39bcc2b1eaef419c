import { requireMethod } from '../arguments.ts';
import { Handler, IndexOutOfBoundsException, javaClass, Looper } from '../platform.ts';
import { Adapter, type ViewHolder } from './adapter.ts';
import { editsBetween } from './list-diff.ts';

export abstract class ItemCallback<T> {
  abstract areItemsTheSame(oldItem: T, newItem: T): boolean;

  abstract areContentsTheSame(oldItem: T, newItem: T): boolean;
}

/** Its `ItemCallback` tells a `ListAdapter` which items of two lists are the same. */
export const DiffUtil: { readonly ItemCallback: typeof ItemCallback } = { ItemCallback };

type AnyItemCallback<T> = ItemCallback<T>;

export declare namespace DiffUtil {
  type ItemCallback<T> = AnyItemCallback<T>;
}

/** An adapter that is given whole lists, and works out what has changed. */
export abstract class ListAdapter<T, VH extends ViewHolder = ViewHolder> extends Adapter<VH> {
  readonly #callback: ItemCallback<T>;
  #list: readonly T[] | null = null;
  #submissions = 0;

  constructor(diffCallback: ItemCallback<T>) {
    super();
    requireMethod(Object(diffCallback), 'areItemsTheSame');
    this.#callback = diffCallback;
  }

  /** The first list counts at once, and later ones in a later message. The same array again does nothing. */
  submitList(list: readonly T[] | null, commitCallback: (() => void) | null = null): void {
    const submission = ++this.#submissions;
    const commit = (): void => {
      if (submission !== this.#submissions) return;
      if (list !== this.#list) this.#swapIn(list);
      commitCallback?.();
    };
    if (list && this.#list && list !== this.#list) new Handler(Looper.getMainLooper()).post(commit);
    else commit();
  }

  getCurrentList(): readonly T[] {
    return this.#list ?? [];
  }

  getItem(position: number): T {
    const list = this.getCurrentList();
    if (position in list) return list[position];
    throw new IndexOutOfBoundsException(`Index ${position} out of bounds for length ${list.length}`);
  }

  getItemCount(): number {
    return this.getCurrentList().length;
  }

  onCurrentListChanged(_previousList: readonly T[], _currentList: readonly T[]): void {}

  #swapIn(list: readonly T[] | null): void {
    const previous = this.getCurrentList();
    this.#list = list;
    const same = (a: T, b: T): boolean => this.#callback.areItemsTheSame(a, b);
    for (const { start, removed, inserted } of editsBetween(previous, this.getCurrentList(), same)) {
      if (removed > 0) this.notifyItemRangeRemoved(start, removed);
      else this.notifyItemRangeInserted(start, inserted);
    }
    this.notifyItemRangeChanged(0, this.getItemCount());
    this.onCurrentListChanged(previous, this.getCurrentList());
  }
}

javaClass(ItemCallback, 'androidx.recyclerview.widget.DiffUtil$ItemCallback');
javaClass(ListAdapter, 'androidx.recyclerview.widget.ListAdapter');
