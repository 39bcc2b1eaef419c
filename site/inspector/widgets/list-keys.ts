const PAGE = 8;

/** Where a key moves the selection in a list of `count` items, or `null` for a key that does not. */
export function indexAfterKey(key: string, index: number, count: number): number | null {
  const targets: Readonly<Record<string, number | undefined>> = {
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    PageUp: index - PAGE,
    PageDown: index + PAGE,
    Home: 0,
    End: count - 1,
  };
  const target = targets[key];
  return target === undefined || count === 0 ? null : Math.min(Math.max(target, 0), count - 1);
}
