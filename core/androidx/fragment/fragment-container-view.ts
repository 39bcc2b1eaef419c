import { FrameLayout, IllegalStateException, javaClass, type View } from '../platform.ts';
import { ViewTreeLifecycleOwner } from '../view-tree-owners.ts';
import type { Fragment } from './fragment.ts';
import type { FragmentActivity } from './fragment-activity.ts';
import { FragmentViewLifecycleOwner } from './view-lifecycle-owner.ts';

/** A container that takes nothing but the views of fragments. */
export class FragmentContainerView extends FrameLayout {
  /** The newest fragment in this container, or `null`. */
  getFragment<T extends Fragment = Fragment>(): T {
    const activity = this.getRootView().getContext() as FragmentActivity | null;
    const manager = fragmentOf(this)?.getChildFragmentManager() ?? activity?.getSupportFragmentManager();
    return (manager?.findFragmentById(this.getId() ?? '') ?? null) as T;
  }

  override addView(child: View, index = -1): void {
    if (fragmentOf(child)?.getView() !== child) {
      throw new IllegalStateException(
        `Views added to a FragmentContainerView must be associated with a Fragment. View ${child.constructor.name} is not associated with a Fragment.`,
      );
    }
    super.addView(child, index);
  }
}

/** The innermost fragment that a view is in. */
export function fragmentOf(view: View): Fragment | null {
  const owner = ViewTreeLifecycleOwner.get(view);
  return owner instanceof FragmentViewLifecycleOwner ? owner.fragment : null;
}

javaClass(FragmentContainerView, 'androidx.fragment.app.FragmentContainerView');
