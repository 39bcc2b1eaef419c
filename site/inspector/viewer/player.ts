import type { TraceEvent } from '@core/trace/events.ts';
import { type Pace, waitBefore } from './playback-pace.ts';

/** What playback needs of a browser. */
export interface Stage {
  /** Calls back at the next frame with the milliseconds that have passed. Returns a way to cancel. */
  nextFrame(callback: (elapsed: number) => void): () => void;
  prefersStill(): boolean;
}

export const BROWSER_STAGE: Stage = {
  nextFrame(callback: (elapsed: number) => void): () => void {
    const asked = performance.now();
    const id = requestAnimationFrame(() => callback(performance.now() - asked));
    return () => cancelAnimationFrame(id);
  },
  prefersStill: (): boolean =>
    typeof matchMedia === 'undefined' || matchMedia('(prefers-reduced-motion: reduce)').matches,
};

export interface Walk {
  readonly events: readonly TraceEvent[];
  readonly from: number;
  readonly pace: Pace;
  /** `time` runs smoothly from the previous event's to this one's. */
  readonly show: (event: TraceEvent, time: number) => void;
  readonly done: () => void;
}

/** A slow machine, or a tab that was hidden, plays more slowly instead of skipping ahead. */
const LONGEST_FRAME = 80;

/** Walks through events frame by frame, one walk at a time. */
export class Player {
  readonly #stage: Stage;
  #cancel: (() => void) | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  start({ events, from, pace, show, done }: Walk): void {
    this.stop();
    let index = from;
    let spent = 0;
    const frame = (elapsed: number): void => {
      spent += Math.min(elapsed, LONGEST_FRAME);
      while (index < events.length && spent >= pace(events, index)) spent -= pace(events, index++);
      if (index >= events.length) {
        done();
        return;
      }
      const event = events[index];
      const left = 1 - spent / pace(events, index);
      this.#cancel = this.#stage.nextFrame(frame);
      show(event, event.time - waitBefore(events, index) * left);
    };
    frame(0);
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = null;
  }
}
