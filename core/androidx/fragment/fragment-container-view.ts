import { FrameLayout, IllegalStateException, javaClass, type View } from '../platform.ts';
import { ViewTreeLifecycleOwner } from '../view-tree-owners.ts';
import type { Fragment } from './fragment.ts';
import { FragmentViewLifecycleOwner } from './view-lifecycle-owner.ts';

/** A container that takes nothing but the views of fragments. */
export class FragmentContainerView extends FrameLayout {
  /** The fragment whose view is on top, or `null`. */
  getFragment<T extends Fragment = Fragment>(): T {
    const top = this.getChildAt(this.getChildCount() - 1);
    return (top ? fragmentOf(top) : null) as T;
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

function fragmentOf(view: View): Fragment | null {
  const owner = ViewTreeLifecycleOwner.get(view);
  return owner instanceof FragmentViewLifecycleOwner ? owner.fragment : null;
}

javaClass(FragmentContainerView, 'androidx.fragment.app.FragmentContainerView');
