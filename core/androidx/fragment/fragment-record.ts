import { BaseRecord } from '../../android/fragment-base/base-record.ts';
import type { StateName } from '../lifecycle/lifecycle.ts';
import { LifecycleRegistry } from '../lifecycle/lifecycle-registry.ts';
import type { MutableLiveData } from '../lifecycle/live-data.ts';
import { type Bundle, callback, hook, nextSerial } from '../platform.ts';
import { SavedStateRegistryController } from '../savedstate/saved-state-registry.ts';
import type { Fragment } from './fragment.ts';
import type { FragmentActivity } from './fragment-activity.ts';
import { FragmentManager } from './fragment-manager.ts';
import type { FragmentViewLifecycleOwner } from './view-lifecycle-owner.ts';

/** How far up its lifecycle a fragment is. At the two `AWAITING` stages it waits for its container to change. */
export const Stage = {
  INITIALIZING: -1,
  ATTACHED: 0,
  CREATED: 1,
  VIEW_CREATED: 2,
  AWAITING_EXIT_EFFECTS: 3,
  ACTIVITY_CREATED: 4,
  STARTED: 5,
  AWAITING_ENTER_EFFECTS: 6,
  RESUMED: 7,
} as const;

export class FragmentRecord extends BaseRecord {
  declare readonly fragment: Fragment;
  declare manager: FragmentManager | null;
  declare activity: FragmentActivity | null;
  declare parent: FragmentRecord | null;
  declare target: FragmentRecord | null;

  readonly tracing = { callback, hook };
  stage: number = Stage.INITIALIZING;
  override childManager: FragmentManager = new FragmentManager();
  lifecycle: LifecycleRegistry;
  registry: SavedStateRegistryController;
  maxState: StateName = 'RESUMED';
  movingToState = false;
  /** The last transaction to touch it was undone by `saveBackStack`. */
  beingSaved = false;
  isPrimary: boolean | null = null;
  /** What could not be done before there was an activity. */
  beforeAttach: (() => void)[] = [];
  launchers = 0;

  viewOwner: FragmentViewLifecycleOwner | null = null;
  viewOwnerLiveData: MutableLiveData<FragmentViewLifecycleOwner | null> | null = null;
  savedViewRegistryState: Bundle | null = null;
  #who: string | null = null;

  constructor(fragment: Fragment) {
    super(fragment);
    this.lifecycle = new LifecycleRegistry(fragment);
    this.registry = SavedStateRegistryController.create(fragment);
  }

  /** Its name in saved state and among ViewModel stores, which its replacement takes over. AndroidX uses a UUID. */
  get who(): string {
    this.#who ??= `${this.fragment.constructor.name}-${nextSerial('fragment')}`;
    return this.#who;
  }

  set who(who: string) {
    this.#who = who;
  }

  get stageName(): string {
    return this.lifecycle.currentState.name();
  }

  override reset(): void {
    super.reset();
    this.#who = null;
    this.childManager = new FragmentManager();
    this.lifecycle = new LifecycleRegistry(this.fragment);
    this.registry = SavedStateRegistryController.create(this.fragment);
  }
}
