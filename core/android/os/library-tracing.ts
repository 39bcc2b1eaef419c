import { declaringClass } from '../../trace/class-name.ts';
import type { Details, Library } from '../../trace/events.ts';
import { isFrameworkClass } from './java-class.ts';
import { runningThread } from './thread.ts';
import { callback, labelOf, type MethodNames, NO_DETAILS, record, traceCalls, within } from './tracing.ts';

/** The calls of `tracing.ts`, for a library: what they record is marked as its own. Off a device they record nothing. */
export interface LibraryTracing {
  traceCalls<T>(type: { prototype: T }, owner: string, methods: readonly MethodNames<T>[]): void;
  traceCall<T>(topic: string, subject: object | null, body: () => T, details?: Details): T;
  decide(topic: string, subject: object | null, details: Details & { outcome: string }): void;
  callback<T>(target: object, family: string, method: string, body: () => T, details?: Details): T;
  hook<T>(target: object, family: string, method: string, body: () => T): T;
}

export function libraryTracing(library: Library): LibraryTracing {
  const callApp: LibraryTracing['callback'] = (target, family, method, body, details) =>
    runningThread() ? callback(target, family, method, body, details, library) : body();
  return {
    traceCalls: (type, owner, methods) => traceCalls(type, owner, methods, library),
    traceCall(topic, subject, body, details = NO_DETAILS) {
      const thread = runningThread();
      const name = thread?.kernel.nameOf(topic);
      if (!thread || !name) return body();
      return within(thread, record(thread, 'call', topic, name, labelOf(subject), details, library), body);
    },
    decide(topic, subject, details) {
      const thread = runningThread();
      if (thread?.frame) record(thread, 'decision', topic, thread.frame, labelOf(subject), details, library);
    },
    callback: callApp,
    hook(target, family, method, body) {
      const owner = declaringClass(target, method);
      return owner && !isFrameworkClass(owner) ? callApp(target, family, method, body) : body();
    },
  };
}

let serialsOffDevice = 0;

/** Stands in for a random number or a UUID: it never repeats on a device, and is the same in every run. */
export function nextSerial(kind: string): number {
  return runningThread()?.kernel.nextSerial(kind) ?? ++serialsOffDevice;
}
