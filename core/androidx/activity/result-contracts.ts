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

  static resultCodeToString(resultCode: number): string {
    return { '-1': 'RESULT_OK', 0: 'RESULT_CANCELED' }[resultCode] ?? String(resultCode);
  }

  toString(): string {
    return `ActivityResult{resultCode=${ActivityResult.resultCodeToString(this.resultCode)}, data=${this.data}}`;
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

javaClass(ActivityResult, 'androidx.activity.result.ActivityResult');
javaClass(ActivityResultContract, 'androidx.activity.result.contract.ActivityResultContract');
