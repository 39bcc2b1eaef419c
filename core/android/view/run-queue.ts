import { requireDuration, requireFunction } from '../os/arguments.ts';
import { Handler, Looper } from '../os/handler.ts';

/** A view's posted work. It waits here until the view is in a window. */
export class RunQueue {
  readonly #handler = new Handler(Looper.getMainLooper());
  #waiting: [action: () => void, delay: number][] = [];

  post(action: () => void, delay: number, attached: boolean): void {
    requireFunction('View.post', action);
    this.#waiting.push([action, requireDuration('View.postDelayed', delay)]);
    if (attached) this.flush();
  }

  flush(): void {
    for (const [action, delay] of this.#waiting.splice(0)) this.#handler.postDelayed(action, delay);
  }

  remove(action: () => void): void {
    this.#waiting = this.#waiting.filter(([waiting]) => waiting !== action);
    this.#handler.removeCallbacks(action);
  }
}
