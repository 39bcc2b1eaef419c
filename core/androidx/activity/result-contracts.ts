import { type Context, type Intent, javaClass } from '../platform.ts';

/** What an activity handed back. */
export class ActivityResult {
  readonly resultCode: number;
  readonly data: Intent | null;

  constructor(resultCode: number, data: Intent | null) {
    this.resultCode = resultCode;
    this.data = data;
  }

  getResultCode(): number {
    return this.resultCode;
  }

  getData(): Intent | null {
    return this.data;
  }

  toString(): string {
    const code = { '-1': 'RESULT_OK', 0: 'RESULT_CANCELED' }[this.resultCode] ?? this.resultCode;
    return `ActivityResult{resultCode=${code}, data=${this.data}}`;
  }
}

/** A result that is known without opening an activity. */
export class SynchronousResult<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  getValue(): T {
    return this.#value;
  }
}

/** Turns an input into an intent, and what comes back into an output. */
export abstract class ActivityResultContract<I, O> {
  static readonly SynchronousResult: typeof SynchronousResult = SynchronousResult;

  abstract createIntent(context: Context, input: I): Intent;

  abstract parseResult(resultCode: number, intent: Intent | null): O;

  getSynchronousResult(_context: Context, _input: I): SynchronousResult<O> | null {
    return null;
  }
}

/** Takes an intent, and gives an `ActivityResult`. */
export class StartActivityForResult extends ActivityResultContract<Intent, ActivityResult> {
  createIntent(_context: Context, input: Intent): Intent {
    return input;
  }

  parseResult(resultCode: number, intent: Intent | null): ActivityResult {
    return new ActivityResult(resultCode, intent);
  }
}

/** The stock contracts. Those that open another app, such as the camera, are not modelled. */
export const ActivityResultContracts: { readonly StartActivityForResult: typeof StartActivityForResult } = {
  StartActivityForResult,
};

javaClass(ActivityResult, 'androidx.activity.result.ActivityResult');
javaClass(ActivityResultContract, 'androidx.activity.result.contract.ActivityResultContract');
javaClass(
  StartActivityForResult,
  'androidx.activity.result.contract.ActivityResultContracts$StartActivityForResult',
);
