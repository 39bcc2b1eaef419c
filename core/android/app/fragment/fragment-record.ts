import type { Bundle } from '../../os/bundle.ts';
import { InstanceLabel } from '../../os/instance-label.ts';
import type { SparseArray } from '../../os/sparse-array.ts';
import type { View } from '../../view/view.ts';
import type { Activity } from '../activity.ts';
import { Lifecycle, type LifecycleOwner } from '../jetpack/lifecycle.ts';
import { ViewModelStore } from '../jetpack/view-model-store.ts';
import type { Fragment } from './fragment.ts';
import type { FragmentManager } from './fragment-manager.ts';

/** How far up its lifecycle a fragment is. */
export const Stage = { INITIALIZING: 0, CREATED: 1, ACTIVITY_CREATED: 2, STARTED: 3, RESUMED: 4 } as const;

/** The framework's fields of a Fragment, kept apart so that an app's own fields cannot collide with them. */
export class FragmentRecord {
  readonly fragment: Fragment;
  readonly label: InstanceLabel;
  lifecycle: Lifecycle;
  viewModels: ViewModelStore = new ViewModelStore();

  stage: number = Stage.INITIALIZING;
  superCalled = false;
  manager: FragmentManager | null = null;
  activity: Activity | null = null;
  /** Its number in the manager's saved state, or `null` while no manager keeps it. */
  index: number | null = null;

  containerId: string | null = null;
  tag: string | null = null;
  arguments: Bundle | null = null;
  added = false;
  removing = false;
  hidden = false;
  /** How many back stack entries mention it. While any does, removing it destroys only its view. */
  backStackNesting = 0;

  retainInstance = false;
  /** True from the moment it is handed to the next activity instance until that one attaches it. */
  retaining = false;
  /** Made from saved state rather than added by the app. */
  restored = false;
  savedState: Bundle | null = null;
  savedViewState: SparseArray | null = null;

  view: View | null = null;
  viewOwner: LifecycleOwner | null = null;

  constructor(fragment: Fragment) {
    this.fragment = fragment;
    this.label = new InstanceLabel(fragment);
    this.lifecycle = new Lifecycle(fragment);
  }

  get traceLabel(): string {
    return this.label.text;
  }

  /** Leaves the fragment as if new, so that it can be added again. */
  reset(): void {
    this.index = this.containerId = this.tag = null;
    this.added = this.removing = this.hidden = this.restored = false;
    this.backStackNesting = 0;
    this.savedState = this.savedViewState = null;
    this.viewModels = new ViewModelStore();
  }
}
