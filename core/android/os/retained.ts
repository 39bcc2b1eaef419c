const holders = new WeakMap<object, () => Iterable<object>>();

/**
 * Has the State panel and the search for leaks look inside `holder`: an activity, a fragment, or something that
 * one hands on in a relaunch. They show its contents in its place. Nothing that the simulator does depends on it.
 */
export function showRetained(holder: object, contents: () => Iterable<object>): void {
  holders.set(holder, contents);
}

/** What `holder` has been said to keep through a relaunch. */
export function retainedBy(holder: object): object[] {
  const objects: object[] = [];
  for (const object of holders.get(holder)?.() ?? []) objects.push(...retainedAs(object));
  return objects;
}

/** The object itself or, if it is only a holder, its contents. */
export function retainedAs(object: object): object[] {
  return holders.has(object) ? retainedBy(object) : [object];
}
