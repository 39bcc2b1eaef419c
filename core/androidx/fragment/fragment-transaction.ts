import { BaseFragmentTransaction } from '../../android/fragment-base/base-transaction.ts';
import { State, type StateName, stateOf } from '../lifecycle/lifecycle.ts';
import { type Bundle, IllegalArgumentException, javaClass, traceCalls } from '../platform.ts';
import type { Fragment } from './fragment.ts';
import { type FragmentClass, instantiateWith } from './fragment-factory.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { Stage } from './fragment-record.ts';

/** Changes to a manager's fragments that are applied together: `beginTransaction().add(…).commit()`. */
export class FragmentTransaction extends BaseFragmentTransaction<Fragment> {
  readonly #manager: FragmentManager;

  /** @internal */
  constructor(manager: FragmentManager) {
    super(manager, false);
    this.#manager = manager;
  }

  /** Adds a fragment, in the container that has this id or in none. Given a class, the manager's factory makes it. */
  override add(containerViewId: string, fragment: Fragment, tag?: string | null): this;
  override add(fragment: Fragment, tag: string | null): this;
  override add(containerViewId: string, type: FragmentClass, args?: Bundle | null, tag?: string | null): this;
  override add(type: FragmentClass, args: Bundle | null, tag: string | null): this;
  override add(...given: unknown[]): this {
    return super.add(...(this.#instantiated(given) as [string, Fragment]));
  }

  /** Removes every fragment in the container and adds this one. */
  override replace(containerViewId: string, fragment: Fragment, tag?: string | null): this;
  override replace(
    containerViewId: string,
    type: FragmentClass,
    args?: Bundle | null,
    tag?: string | null,
  ): this;
  override replace(...given: unknown[]): this {
    return super.replace(...(this.#instantiated(given) as [string, Fragment]));
  }

  /** Holds the fragment at or below a state. `STARTED` is how a pager keeps its other pages from resuming. */
  setMaxLifecycle(fragment: Fragment, state: State | StateName): this {
    const f = this.#manager.recordFor('setMaxLifecycle', fragment);
    const limit = stateOf('setMaxLifecycle', state);
    const refuse = (reason: string): never => {
      throw new IllegalArgumentException(`Cannot ${reason}`);
    };
    if (f.manager !== this.#manager) refuse('setMaxLifecycle for Fragment not attached to FragmentManager');
    if (limit === State.INITIALIZED && f.stage > Stage.INITIALIZING) {
      refuse(`set maximum Lifecycle to ${limit} after the Fragment has been created`);
    }
    if (limit === State.DESTROYED) {
      refuse(
        `set maximum Lifecycle to ${limit}. Use remove() to remove the fragment from the FragmentManager and trigger its destruction.`,
      );
    }
    return this.addOp({ command: 'setMaxLifecycle', fragment: f, limit: { state: limit.name() } });
  }

  /** The same arguments, with a fragment in place of a class and its Bundle. */
  #instantiated(given: unknown[]): unknown[] {
    const at = given.findIndex((value) => typeof value === 'function');
    if (at < 0) return given;
    const fragment = instantiateWith(this.#manager.getFragmentFactory(), given[at] as FragmentClass);
    this.#manager.recordFor('add', fragment);
    if (given[at + 1]) fragment.setArguments(given[at + 1] as Bundle);
    return given.toSpliced(at, 2, fragment);
  }
}

javaClass(FragmentTransaction, 'androidx.fragment.app.FragmentTransaction');
traceCalls(FragmentTransaction, 'BackStackRecord', ['commit', 'commitAllowingStateLoss', 'commitNow']);
