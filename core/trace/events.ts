import type { Snapshot } from './snapshot.ts';

/**
 * - `action`: something the scenario or the reader did to the device.
 * - `call`: a direct call on the same thread.
 * - `binder`: a call arriving in another process. `details.oneway` says whether the caller waits.
 * - `message`: a Handler message being dispatched.
 * - `callback`: the framework calling the app. `details.definedIn` names the class whose method ran, and
 *   `details.definedBy` its library, if it has one.
 * - `decision`: a branch taken. `details.outcome` is the result; the other details are its operands.
 * - `log`: a Logcat line, in `details.level`, `details.tag` and `details.message`.
 */
export type EventKind = 'action' | 'call' | 'binder' | 'message' | 'callback' | 'decision' | 'log';

export type Details = Readonly<Record<string, string | number | boolean | null>>;

/** The libraries that a scenario can import beside `'android'`. */
export const LIBRARIES = ['androidx', 'compose'] as const;
export type Library = (typeof LIBRARIES)[number];

export interface TraceEvent {
  /** Counts up from 0 without gaps, so `id - events[0].id` is an index. */
  readonly id: number;
  /** Virtual milliseconds since the device was made. */
  readonly time: number;
  readonly process: string;
  readonly thread: string;
  readonly kind: EventKind;
  /** What happened, named alike on every level. Explanations are keyed by it. */
  readonly topic: string;
  /** The class and method as this level of Android names them. */
  readonly className: string;
  readonly method: string;
  /** What the event is about: an instance (`Counter#2`), a record, a window, a transaction item. */
  readonly subject: string | null;
  /** The enclosing event or, for a message or one-way call, the event that sent it. It may have been dropped. */
  readonly parent: number | null;
  readonly details: Details;
  /** Set when the step is a library's and not the platform's. A callback is a library's if one called it or supplied it. */
  readonly library?: Library;
  /** The device as the event begins. Unchanged parts are shared with neighbouring events. */
  readonly state: Snapshot;
}

/** Anything that can be an event's subject. */
export interface Labelled {
  readonly traceLabel: string;
}

export const TRACE_LIMIT = 100_000;

/** Processes that every device has. Any other name is an app's. */
export const USER = 'you';
export const SYSTEM_SERVER = 'system_server';
export const SYSTEM_UI = 'com.android.systemui';
export const LAUNCHER = 'com.android.launcher';
