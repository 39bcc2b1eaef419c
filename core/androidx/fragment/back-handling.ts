import { callIfOverridden } from '../../android/fragment-base/calls.ts';
import { OnBackPressedCallback } from '../activity/back-dispatcher.ts';
import { traceCall } from '../platform.ts';
import type { FragmentManager } from './fragment-manager.ts';
import type { FragmentRecord } from './fragment-record.ts';

/** Whether the chain of primary navigation fragments leads from the activity to this one. */
function isOnPrimaryChain(f: FragmentRecord | null): boolean {
  return !f || (f.manager?.store.primary === f && isOnPrimaryChain(f.manager.parent));
}

/** A manager's claim on Back. A child's is added later than its parent's, so it is asked first. */
export class BackStackCallback extends OnBackPressedCallback {
  readonly #manager: FragmentManager;

  constructor(manager: FragmentManager) {
    super(false);
    this.#manager = manager;
  }

  /** A transaction that is still waiting may turn out to be one to undo. */
  update(): void {
    const manager = this.#manager;
    const canPop = manager.getBackStackEntryCount() > 0 && isOnPrimaryChain(manager.parent);
    this.setEnabled(manager.hasPendingActions || canPop);
  }

  handleOnBackPressed(): void {
    const manager = this.#manager;
    traceCall('FragmentManager.handleOnBackPressed', manager.parent, () => {
      manager.execPendingActions();
      if (this.isEnabled()) manager.popBackStackImmediate();
      else manager.activity?.getOnBackPressedDispatcher().onBackPressed();
    });
  }
}

export function dispatchPrimaryChanged(f: FragmentRecord | null): void {
  if (!f?.manager?.store.active.includes(f)) return;
  const isPrimary = isOnPrimaryChain(f);
  if (f.isPrimary === isPrimary) return;
  f.isPrimary = isPrimary;
  callIfOverridden(f, 'onPrimaryNavigationFragmentChanged', () =>
    f.fragment.onPrimaryNavigationFragmentChanged(isPrimary),
  );
  f.childManager.backCallback.update();
  dispatchPrimaryChanged(f.childManager.store.primary);
}
