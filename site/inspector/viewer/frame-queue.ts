export type Defer = (task: () => void) => void;

/** Runs a task once the next frame has been painted. */
export const afterPaint: Defer = (task) => {
  requestAnimationFrame(() => setTimeout(task));
};

/** A slow phone would take too long over a change's style, layout and paint in one task, so layout goes ahead. */
const thenLayOut: Defer = (task) => {
  afterPaint(task);
  afterPaint(() => document.body.getBoundingClientRect());
};

/** Runs tasks in order, one to a frame. A task that is already waiting keeps its place and runs once. */
export class FrameQueue {
  readonly #waiting = new Set<() => void>();
  readonly #defer: Defer;

  constructor(defer: Defer = thenLayOut) {
    this.#defer = defer;
  }

  add(task: () => void): void {
    if (this.#waiting.size === 0) this.#defer(() => this.#runNext());
    this.#waiting.add(task);
  }

  #runNext(): void {
    const [task] = this.#waiting;
    this.#waiting.delete(task);
    if (this.#waiting.size > 0) this.#defer(() => this.#runNext());
    task();
  }
}
