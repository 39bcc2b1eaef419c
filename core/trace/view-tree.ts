import type { ViewSnapshot } from './snapshot.ts';

/** A view and those inside it in reading order, up to `most`. It does not recurse, so any depth is safe. */
export function viewsIn(root: ViewSnapshot | null | undefined, most = Infinity): ViewSnapshot[] {
  const views: ViewSnapshot[] = [];
  const pending = root ? [root] : [];
  while (views.length < most && pending.length > 0) {
    const view = pending.shift() as ViewSnapshot;
    views.push(view);
    pending.unshift(...(view.children ?? []).slice(0, most));
  }
  return views;
}
