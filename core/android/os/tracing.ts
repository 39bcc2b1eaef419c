import { declaringClass, libraryClasses, traceNameOf } from '../../trace/class-name.ts';
import type { Details, EventKind, Labelled, Library, TraceEvent } from '../../trace/events.ts';
import type { Slice } from '../../trace/trace.ts';
import { LEVELS } from '../platform/levels.ts';
import { type Name, namesFor } from '../platform/names.ts';
import { currentThread, runningThread, type Thread } from './thread.ts';

export const NO_DETAILS: Details = Object.freeze({});

/** Writes one event under the thread's open frame, and returns it unless the trace has not started. */
export function record(
  thread: Thread,
  kind: EventKind,
  topic: string,
  name: Name,
  subject: string | null,
  details: Details,
  library?: Library,
): TraceEvent | null {
  const { trace } = thread.kernel;
  if (!trace.recording) return null;
  const event: TraceEvent = {
    id: trace.nextId,
    time: thread.kernel.elapsed,
    process: thread.process.name,
    thread: thread.name,
    kind,
    topic,
    className: name.className,
    method: name.method,
    subject,
    parent: thread.frame ? thread.frame.id : null,
    details,
    library,
    state: trace.state,
  };
  trace.add(event);
  return event;
}

/** Runs `body` with `frame` as the parent of whatever it records. */
export function within<T>(thread: Thread, frame: TraceEvent | null, body: () => T): T {
  const outer = thread.frame;
  thread.frame = frame ?? outer;
  try {
    return body();
  } finally {
    thread.frame = outer;
  }
}

export function labelOf(value: unknown): string | null {
  return typeof value === 'object' && value !== null
    ? ((value as Partial<Labelled>).traceLabel ?? null)
    : null;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
export type MethodNames<T> = {
  [K in keyof T]: T[K] extends (...args: never[]) => unknown ? K : never;
}[keyof T] &
  string;

/**
 * Makes each call of these methods a `call` event with the topic `Owner.method`, so that their bodies
 * stay free of tracing. `platform/names` says what each level calls them. The subject is the first
 * argument's `traceLabel`, or else the receiver's.
 */
export function traceCalls<T>(
  type: { prototype: T },
  owner: string,
  methods: readonly MethodNames<T>[],
  library?: Library,
): void {
  const prototype = type.prototype as Record<string, Method>;
  for (const method of methods) {
    const topic = `${owner}.${method}`;
    const body = prototype[method];
    // Looked up here, since this wrapper is the simulator's hottest code.
    const names: (Name | null)[] = [];
    for (const api of LEVELS) names[api] = namesFor(api)(topic);
    prototype[method] = function traced(...args: unknown[]): unknown {
      const thread = runningThread();
      const name = thread && names[thread.kernel.api];
      if (!thread || !name) return body.apply(this, args);
      const outer = thread.frame;
      const subject = labelOf(args[0]) ?? labelOf(this);
      thread.frame = record(thread, 'call', topic, name, subject, NO_DETAILS, library);
      try {
        return body.apply(this, args);
      } finally {
        thread.frame = outer;
      }
    };
  }
}

/** The same for a single call that is not a method of ours. */
export function traceCall<T>(topic: string, subject: Labelled | null, body: () => T): T {
  const thread = currentThread();
  const name = thread.kernel.nameOf(topic);
  return within(thread, name && record(thread, 'call', topic, name, labelOf(subject), NO_DETAILS), body);
}

/** Records the branch that the enclosing method takes, with the values that settled it. */
export function decide(
  topic: string,
  subject: Labelled | null,
  details: Details & { outcome: string },
): void {
  const thread = currentThread();
  if (thread.frame) record(thread, 'decision', topic, thread.frame, subject?.traceLabel ?? null, details);
}

/** Says that the running code has changed this part of the snapshot. */
export function touch(slice: Slice): void {
  runningThread()?.kernel.trace.touch(slice);
}

/**
 * Calls into the app: `callback(activity, 'Activity', 'onStart', () => activity.onStart())`.
 * `family` is the framework class that declares the method.
 */
export function callback<T>(
  target: object,
  family: string,
  method: string,
  body: () => T,
  details?: Details,
  library?: Library,
): T {
  const thread = currentThread();
  // A listener written as an object literal has no class of its own.
  const name = {
    className: target.constructor === Object ? family : traceNameOf(target.constructor),
    method,
  };
  const kind = thread.process.stock ? 'call' : 'callback';
  const owner = declaringClass(target, method) ?? target.constructor;
  const definedBy = libraryClasses.get(owner);
  const subject = labelOf(target) ?? name.className;
  const all = Object.assign({ definedIn: traceNameOf(owner) }, definedBy && { definedBy }, details);
  const event = record(thread, kind, `${family}.${method}`, name, subject, all, library ?? definedBy);
  const result = within(thread, event, body);
  thread.kernel.spend(1);
  return result;
}
