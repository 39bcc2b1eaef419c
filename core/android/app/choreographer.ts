import { FRAME } from '../ipc/transitions.ts';
import { FrameworkHandler } from '../os/looper.ts';
import { currentThread } from '../os/thread.ts';

/** Runs code in the next frame. An action waits for it. */
export class Choreographer {
  readonly #handler = new FrameworkHandler(currentThread().process.main);

  static getInstance(): Choreographer {
    return new Choreographer();
  }

  postFrameCallback(callback: () => void): void {
    this.#handler.send('Choreographer.doCallbacks', callback, { delay: FRAME });
  }
}
