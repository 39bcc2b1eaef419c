import { NullPointerException } from '../os/exceptions.ts';
import { javaClass } from '../os/java-class.ts';
import { onBackgroundThread } from '../os/thread.ts';
import { traceCall } from '../os/tracing.ts';
import type { Context } from './context.ts';

/** A passing message. It is a step in the Calls panel, and is not drawn. */
export class Toast {
  static readonly LENGTH_SHORT = 0;
  static readonly LENGTH_LONG = 1;

  readonly #text: string;

  private constructor(text: string) {
    this.#text = text;
  }

  /** It throws for a `null` context, as a detached fragment has, and on a thread that the app started. */
  static makeText(context: Context | null, text: string, _duration: number): Toast {
    if (!context)
      throw new NullPointerException("Attempt to use 'getPackageName' on a null object reference");
    if (onBackgroundThread())
      throw new NullPointerException("Can't toast on a thread that has not called Looper.prepare()");
    return new Toast(String(text));
  }

  show(): void {
    traceCall('Toast.show', { traceLabel: this.#text }, () => {});
  }
}

javaClass(Toast, 'android.widget.Toast');
