import type { Bundle } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import type { View } from '../view/view.ts';
import type { ViewContext } from '../view/view-node.ts';

/** Hears of the lifecycle of a manager's fragments. Extend it, or pass an object with some of its methods. */
export class FragmentLifecycleCallbacks<F = unknown, M = unknown> {
  onFragmentPreAttached(_fm: M, _f: F, _context: ViewContext): void {}
  onFragmentAttached(_fm: M, _f: F, _context: ViewContext): void {}
  onFragmentPreCreated(_fm: M, _f: F, _savedInstanceState: Bundle | null): void {}
  onFragmentCreated(_fm: M, _f: F, _savedInstanceState: Bundle | null): void {}
  onFragmentViewCreated(_fm: M, _f: F, _v: View, _savedInstanceState: Bundle | null): void {}
  onFragmentActivityCreated(_fm: M, _f: F, _savedInstanceState: Bundle | null): void {}
  onFragmentStarted(_fm: M, _f: F): void {}
  onFragmentResumed(_fm: M, _f: F): void {}
  onFragmentPaused(_fm: M, _f: F): void {}
  onFragmentStopped(_fm: M, _f: F): void {}
  onFragmentSaveInstanceState(_fm: M, _f: F, _outState: Bundle): void {}
  onFragmentViewDestroyed(_fm: M, _f: F): void {}
  onFragmentDestroyed(_fm: M, _f: F): void {}
  onFragmentDetached(_fm: M, _f: F): void {}
}

/** Moments for which Android has no callback. They let the `'android'` module's adapter follow a fragment from outside. */
export type InnerEvent =
  | 'onFragmentPreViewCreated'
  | 'onFragmentViewRestored'
  | 'onFragmentPrePaused'
  | 'onFragmentPreStopped'
  | 'onFragmentPreViewDestroyed'
  | 'onFragmentPreDestroyed';

export type FragmentEvent = keyof FragmentLifecycleCallbacks | InnerEvent;

javaClass(FragmentLifecycleCallbacks, 'android.app.FragmentLifecycleCallbacks');
