import { requireDuration, requireFunction } from '../os/arguments.ts';
import { currentThread } from '../os/thread.ts';

/** A view's posted work. It waits here until the view is in a window. */
export class RunQueue {
  #waiting: [action: () => void, delay: number][] = [];

  post(action: () => void, delay: number, attached: boolean): void {
    requireFunction('View.post', action);
    this.#waiting.push([action, requireDuration('View.postDelayed', delay)]);
    if (attached) this.flush();
  }

  flush(): void {
    const { frame, kernel, process } = currentThread();
    for (const [action, delay] of this.#waiting.splice(0)) {
      kernel.enqueue({
        thread: process.main,
        when: kernel.now + delay,
        kind: 'message',
        topic: 'Handler.handleCallback',
        subject: null,
        details: { delay },
        cause: frame,
        awaited: false,
        owner: this,
        token: action,
        run: action,
      });
    }
  }

  remove(action: () => void): void {
    this.#waiting = this.#waiting.filter(([waiting]) => waiting !== action);
    currentThread().kernel.remove((message) => message.owner === this && message.token === action);
  }
}
