import type { DeviceReport } from '@core/scenario/protocol.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import type { Cover, DisplaySnapshot, Picture, Snapshot } from '@core/trace/snapshot.ts';
import type { Stage } from './viewer/player.ts';

export const PICTURE: Picture = {
  rotation: 0,
  night: false,
  fontScale: 1,
  rightToLeft: false,
  stableFrame: { left: 0, top: 24, width: 411, height: 819 },
  windows: [],
  focusedWindow: null,
  divider: null,
};
export const HELD: Cover = {
  style: 'freeze',
  screenshot: PICTURE,
  rotationAnimation: 'rotate',
  animation: null,
};

export function stateWith(display: Partial<DisplaySnapshot> = {}, configuration = {}): Snapshot {
  return {
    sensor: { gravity: [0, 9.8, 0], bodyAngle: 0, listening: true, reading: null },
    display: {
      ...{
        width: 411,
        height: 891,
        minTaskSize: 220,
        screenOn: true,
        folded: false,
        autoRotate: true,
        ignoresOrientationRequest: false,
        waitingForConfig: false,
      },
      ...{ requestedOrientation: 'unspecified', picture: PICTURE, cover: null, ...display },
    },
    system: {
      tasks: [],
      configuration,
      records: [],
      processes: [],
      dontKeepActivities: false,
      screenLock: 'none',
      crash: null,
    },
    apps: [],
  };
}

const PLAIN: Omit<TraceEvent, 'id' | 'time'> = {
  ...{ process: 'com.example', thread: 'main', kind: 'call', topic: 'A.b', className: 'A', method: 'b' },
  ...{ subject: null, parent: null, details: {}, state: stateWith() },
};

/** Events a millisecond apart, numbered from `firstId`. */
export function eventsOf(parts: readonly Partial<TraceEvent>[], firstId = 0): TraceEvent[] {
  return parts.map((part, index) => ({ ...PLAIN, id: firstId + index, time: firstId + index, ...part }));
}

export function reportOf(events: readonly TraceEvent[], state = stateWith()): DeviceReport {
  return {
    api: 34,
    model: 'phone',
    targetSdk: 34,
    events,
    dropped: 0,
    time: events.at(-1)?.time ?? 0,
    state,
  };
}

export const action = (method: string): Partial<TraceEvent> => ({ kind: 'action', process: 'you', method });

export const callback = (subject: string, method: string): Partial<TraceEvent> => ({
  kind: 'callback',
  subject,
  method,
});

/** Frames that a test advances by hand. */
export class TestStage implements Stage {
  still = false;
  waiting: ((elapsed: number) => void) | null = null;

  nextFrame(waiting: (elapsed: number) => void): () => void {
    this.waiting = waiting;
    return () => {
      this.waiting = null;
    };
  }

  prefersStill(): boolean {
    return this.still;
  }

  /** Runs 10 ms frames until none is asked for, and returns what `look` saw before each. */
  film<T>(look: () => T): T[] {
    const seen: T[] = [];
    for (let next = this.waiting; next; next = this.waiting) {
      seen.push(look());
      this.waiting = null;
      next(10);
    }
    return seen;
  }
}
