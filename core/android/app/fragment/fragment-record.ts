import { BaseRecord } from '../../fragment-base/base-record.ts';
import { classNameOf, hook, isFrameworkClass } from '../../os/java-class.ts';
import { callback } from '../../os/tracing.ts';
import type { Fragment } from './fragment.ts';
import type { FragmentManager } from './fragment-manager.ts';
import type { FragmentNonConfig } from './fragment-state.ts';

/** How far up its lifecycle a fragment is. */
export const Stage = { INITIALIZING: 0, CREATED: 1, ACTIVITY_CREATED: 2, STARTED: 3, RESUMED: 4 } as const;

export class FragmentRecord extends BaseRecord {
  declare readonly fragment: Fragment;
  declare manager: FragmentManager | null;
  declare childManager: FragmentManager | null;
  declare parent: FragmentRecord | null;
  declare target: FragmentRecord | null;

  stage: number = Stage.INITIALIZING;
  /** Its number in the manager's saved state, or `null` while no manager keeps it. */
  index: number | null = null;
  /** True from the moment it is handed to the next activity instance until that one attaches it. */
  retaining = false;
  /** Its retained children, until its child manager is restored. */
  childNonConfig: FragmentNonConfig | null = null;

  /** A library's own fragment, such as AndroidX's ReportFragment, is no code of the app's to show callbacks for. */
  get tracing(): BaseRecord['tracing'] {
    const ofLibrary =
      isFrameworkClass(this.fragment.constructor) && !classNameOf(this.fragment).startsWith('android.');
    return { callback: ofLibrary ? hook : callback, hook };
  }

  /** Names it to the system, which keeps the name with a request for a result. It outlives the object. */
  get who(): string {
    return `${this.manager?.parent?.who ?? 'android:fragment'}:${this.index}`;
  }

  get stageName(): string {
    return Object.keys(Stage)[this.stage];
  }

  override reset(): void {
    super.reset();
    this.index = this.childManager = null;
    this.retaining = false;
  }
}
