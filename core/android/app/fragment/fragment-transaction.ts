import { BaseFragmentTransaction } from '../../fragment-base/base-transaction.ts';
import { traceCalls } from '../../os/tracing.ts';
import type { Fragment } from './fragment.ts';

/** Changes to an activity's fragments that are applied together: `beginTransaction().add(…).commit()`. */
export class FragmentTransaction extends BaseFragmentTransaction<Fragment> {}

traceCalls(FragmentTransaction, 'BackStackRecord', ['commit', 'commitAllowingStateLoss', 'commitNow']);
