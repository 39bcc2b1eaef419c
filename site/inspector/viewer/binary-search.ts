/** The index of the last item that is at or before `id`, or -1. The items are in order of id. */
export function lastAtOrBefore<T>(items: readonly T[], id: number, idOf: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (idOf(items[middle]) <= id) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
