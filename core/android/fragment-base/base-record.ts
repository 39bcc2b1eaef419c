import type { Bundle } from '../os/bundle.ts';
import { InstanceLabel } from '../os/instance-label.ts';
import type { LibraryTracing } from '../os/library-tracing.ts';
import { SparseArray } from '../os/sparse-array.ts';
import { IllegalArgumentException } from '../os/throwable.ts';
import type { View } from '../view/view.ts';
import type { ViewGroup } from '../view/view-group.ts';
import type { ViewContext } from '../view/view-node.ts';
import type { BaseFragment } from './base-fragment.ts';
import type { BaseFragmentManager } from './base-manager.ts';

/** A manager's fields of a fragment, kept apart so that an app's own fields cannot collide with them. */
export abstract class BaseRecord {
  readonly fragment: BaseFragment;
  readonly #label: InstanceLabel;

  /** How far up its lifecycle it is. Each implementation has its own scale. */
  abstract stage: number;
  /** What the State panel calls that stage. */
  abstract readonly stageName: string;
  /** Records calls into the app, as the platform's or as the library's. */
  abstract readonly tracing: Pick<LibraryTracing, 'callback' | 'hook'>;
  superCalled = false;
  /** Whether it has had `onCreate` and not yet `onDestroy`, which is how a retained fragment is told. */
  created = false;
  resumed = false;

  manager: BaseFragmentManager | null = null;
  childManager: BaseFragmentManager | null = null;
  activity: ViewContext | null = null;
  parent: BaseRecord | null = null;
  target: BaseRecord | null = null;
  targetRequestCode = 0;

  containerId: string | null = null;
  tag: string | null = null;
  arguments: Bundle | null = null;
  added = false;
  removing = false;
  detached = false;
  hidden = false;
  /** Hiding and showing again before the fragment is told cancel out. */
  hiddenChanged = false;
  userVisibleHint = true;
  /** It is out of sight, so it starts after the others. */
  deferStart = false;
  /** How many operations on the back stack mention it. While any does, removing it destroys only its view. */
  backStackNesting = 0;

  retainInstance = false;
  /** Made from saved state rather than added by the app. */
  restored = false;
  savedState: Bundle | null = null;
  savedViewState: SparseArray | null = null;

  container: ViewGroup | null = null;
  view: View | null = null;
  /** Where an AndroidX DialogFragment with no view of its own finds its children's containers. */
  dialogRoot: View | null = null;

  constructor(fragment: BaseFragment) {
    this.fragment = fragment;
    this.#label = new InstanceLabel(fragment);
  }

  get traceLabel(): string {
    return this.#label.text;
  }

  /** Removed, with nothing on the back stack that could bring it back. */
  get removedForGood(): boolean {
    return this.removing && this.backStackNesting <= 0;
  }

  /** Leaves the fragment fit to be added again. Its arguments and its views' state stay. */
  reset(): void {
    this.manager = this.activity = this.containerId = this.tag = null;
    this.added = this.removing = this.detached = this.hidden = this.restored = false;
    this.backStackNesting = 0;
  }

  saveViewState(): void {
    const states = new SparseArray();
    this.view?.saveHierarchyState(states);
    if (states.size() > 0) this.savedViewState = states;
  }

  restoreViewState(): void {
    if (this.savedViewState) this.view?.restoreHierarchyState(this.savedViewState);
    this.savedViewState = null;
  }

  checkTarget(target: BaseRecord | null): void {
    if (this.manager && target?.manager && this.manager !== target.manager) {
      throw new IllegalArgumentException(
        `Fragment ${target.fragment} must share the same FragmentManager to be set as a target fragment`,
      );
    }
    for (let link = target; link; link = link.target) {
      if (link !== this) continue;
      throw new IllegalArgumentException(
        `Setting ${target?.fragment} as the target of ${this.fragment} would create a target cycle`,
      );
    }
  }
}
