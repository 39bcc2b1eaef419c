import type { DeviceAction } from '@core/scenario/protocol.ts';
import type { Vector } from '@core/trace/snapshot.ts';

export type Perform = (action: DeviceAction) => Promise<unknown>;

/** Android's own pace for this sensor, in milliseconds. */
const PERIOD = 66;
/** After a stall the simulated clock falls behind, rather than hold one stale reading for all of it. */
const LONGEST_STEP = 200;
/** Long enough for a turn that has begun to end. */
const SETTLE_TIME = 1500;

/** The action that holds the device so for `ms`. */
export function holdFor(ms: number, up: Vector): DeviceAction {
  return {
    type: 'move',
    samples: [
      [0, ...up],
      [ms, ...up],
    ],
  };
}

/**
 * Feeds a simulated device from `read` on the page's own clock, so that its time passes as ours does.
 * Each step waits for the one before, so a slow device never builds up a backlog.
 * It runs until `read`, which is told the simulated milliseconds so far, returns `null`, or until stopped.
 */
export class Stream {
  readonly #read: (elapsed: number) => Vector | null;
  readonly #perform: Perform;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #last: Vector | null = null;
  #elapsed = 0;
  #running = true;

  constructor(read: (elapsed: number) => Vector | null, perform: Perform) {
    this.#read = read;
    this.#perform = perform;
    void this.#step(PERIOD);
  }

  /** The device is left as it is held, with time to finish what it was doing. */
  stop(): void {
    if (!this.#running) return;
    this.#running = false;
    clearTimeout(this.#timer);
    if (this.#last) void this.#perform(holdFor(SETTLE_TIME, this.#last));
  }

  async #step(ms: number): Promise<void> {
    const began = performance.now();
    const up = this.#read(this.#elapsed);
    this.#last = up;
    if (!up) return;
    this.#elapsed += ms;
    await this.#perform(holdFor(ms, up));
    if (!this.#running) return;
    const next = (): Promise<void> =>
      this.#step(Math.min(Math.round(performance.now() - began), LONGEST_STEP));
    this.#timer = setTimeout(next, began + PERIOD - performance.now());
  }
}
