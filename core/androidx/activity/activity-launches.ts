import { requireMethod } from '../arguments.ts';
import { type Activity, Handler } from '../platform.ts';
import type { ActivityResultContract } from './result-contracts.ts';
import { ActivityResultRegistry } from './result-registry.ts';

/** A ComponentActivity's registry: under each launch is a plain `startActivityForResult`. */
export class ActivityLaunches extends ActivityResultRegistry {
  readonly #activity: Activity;

  constructor(activity: Activity) {
    super();
    this.#activity = activity;
  }

  onLaunch<I, O>(requestCode: number, contract: ActivityResultContract<I, O>, input: I): void {
    for (const method of ['createIntent', 'parseResult']) requireMethod(contract, method);
    const known = contract.getSynchronousResult(this.#activity, input);
    if (known) new Handler().post(() => this.dispatchResult(requestCode, known.getValue()));
    else this.#activity.startActivityForResult(contract.createIntent(this.#activity, input), requestCode);
  }
}
