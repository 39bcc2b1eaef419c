import type { Defaults, DeviceAction } from '../../../core/scenario/protocol.ts';

/** A scenario with everything that it imports. */
export interface Job {
  readonly file: string;
  readonly code: string;
  readonly modules?: Readonly<Record<string, string>>;
  readonly defaults?: Defaults;
  /** Carry on past a failed `expect`, and report it at the end. */
  readonly keepGoing?: boolean;
}

export type Request =
  | { readonly type: 'run'; readonly job: Job }
  | { readonly type: 'act'; readonly device: number; readonly action: DeviceAction }
  /** Runs one of the book's own scenarios and reports nothing, so that the reader's finds the simulator compiled. */
  | { readonly type: 'warmUp'; readonly job: Job };

/** A request as it reaches the Worker: with the scripts of the libraries that it needs and the Worker lacks. */
export type Delivery = Request & { readonly libraries?: readonly string[] };

/** A Worker's first message. After it, each request is answered with `FINISHED` and then a report. */
export const READY = 'ready';
/** Sent ahead of the report, so that copying a long trace does not count against the time limit. */
export const FINISHED = 'finished';

/** Sent in the middle of a request by a Worker that found the machine busy, and so takes longer. */
export const BUSY = 'busy';

/** How long one run or action may take. On a busy machine it is stretched: see slowdown.ts. */
export const RUN_LIMIT_MS = 2000;
