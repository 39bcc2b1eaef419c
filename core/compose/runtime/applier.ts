import type { View, ViewGroup } from '../../androidx/platform.ts';
import type { Group } from './group.ts';

function collectViews(group: Group, views: View[]): View[] {
  for (const child of group.children) {
    if (child.parent !== group) continue;
    if (child.view) views.push(child.view);
    else collectViews(child, views);
  }
  return views;
}

/** Makes the children of a group's view those of the groups inside it, moving no more than it must. */
export function applyChildren(group: Group): void {
  const parent = group.view as ViewGroup;
  const views = collectViews(group, []);
  const wanted = new Set(views);
  for (let index = parent.getChildCount() - 1; index >= 0; index--) {
    if (!wanted.has(parent.getChildAt(index))) parent.removeViewAt(index);
  }
  views.forEach((view, index) => {
    if (parent.getChildAt(index) === view) return;
    view.getParent()?.removeView(view);
    parent.addView(view, index);
  });
}
