import { requireFunction } from '../os/arguments.ts';
import { javaClass } from '../os/java-class.ts';
import { IllegalArgumentException } from '../os/throwable.ts';
import { decide, traceCalls } from '../os/tracing.ts';

export type OnBackInvokedCallback = (() => void) | { onBackInvoked(): void };

/** From API 33: where an app says ahead of time that it will handle Back. Only predictive back consults it. */
export class OnBackInvokedDispatcher {
  static readonly PRIORITY_DEFAULT = 0;
  static readonly PRIORITY_OVERLAY = 1_000_000;

  /** Each with its priority, oldest first. */
  readonly #callbacks = new Map<OnBackInvokedCallback, number>();

  /** Back goes to the callback of highest priority and, among equals, to the newest. */
  registerOnBackInvokedCallback(priority: number, callback: OnBackInvokedCallback): void {
    requireFunction('registerOnBackInvokedCallback', Object(callback).onBackInvoked ?? callback);
    if (priority < 0) {
      throw new IllegalArgumentException(
        `Application registered OnBackInvokedCallback cannot have negative priority. Priority: ${priority}`,
      );
    }
    this.#callbacks.delete(callback);
    this.#callbacks.set(callback, priority);
  }

  unregisterOnBackInvokedCallback(callback: OnBackInvokedCallback): void {
    this.#callbacks.delete(callback);
  }

  /** @internal */
  onBackInvoked(systemDefault: () => void): void {
    const [top] = [...this.#callbacks].sort((a, b) => a[1] - b[1]).at(-1) ?? [];
    decide('back-callback', null, { outcome: top ? 'app' : 'system', registered: this.#callbacks.size });
    if (!top) systemDefault();
    else if (typeof top === 'function') top();
    else top.onBackInvoked();
  }
}

javaClass(OnBackInvokedDispatcher, 'android.window.OnBackInvokedDispatcher');
traceCalls(OnBackInvokedDispatcher, 'WindowOnBackInvokedDispatcher', ['onBackInvoked']);
