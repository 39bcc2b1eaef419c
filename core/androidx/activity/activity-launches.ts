import { ScenarioError } from '../../common/errors.ts';
import { requireMethod } from '../arguments.ts';
import { messages } from '../messages.ts';
import { type Activity, ActivityNotFoundException, Handler, Intent } from '../platform.ts';
import type { ActivityResultContract } from './result-contracts.ts';
import { ActivityResultRegistry } from './result-registry.ts';
import { OtherAppContract } from './stock-contracts.ts';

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
    else this.#start(contract.createIntent(this.#activity, input), requestCode, contract);
  }

  #start(intent: Intent, requestCode: number, contract: object): void {
    try {
      this.#activity.startActivityForResult(intent, requestCode);
    } catch (error) {
      if (!(error instanceof ActivityNotFoundException && contract instanceof OtherAppContract)) throw error;
      throw new ScenarioError(
        messages.needsStandIn(contract.constructor.name.replace('$', '.'), filterFor(intent)),
      );
    }
  }
}

/** An `intentFilters` entry that the intent passes, as a scenario would write it. */
function filterFor(intent: Intent): string {
  const more = [...(intent.getCategories() ?? [])];
  return JSON.stringify({
    action: intent.getAction(),
    categories: more.length > 0 ? [Intent.CATEGORY_DEFAULT, ...more] : undefined,
    mimeType: intent.getType() ?? undefined,
  });
}
