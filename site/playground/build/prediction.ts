import { splitActions } from '../../../core/trace/actions.ts';
import type { TraceEvent } from '../../../core/trace/events.ts';

/**
 * The callbacks of the last action, in order. With more than one instance among them, each is
 * named with its class, or with its instance where a class has several.
 */
export function callbackOrder(events: readonly TraceEvent[], only?: readonly string[]): string[] {
  const callbacks = (splitActions(events).at(-1)?.events ?? []).filter(
    ({ kind, method }) => kind === 'callback' && (only?.includes(method) ?? true),
  );
  return callbacks.map(({ subject, className, method }) => {
    const others = callbacks.filter((other) => other.subject !== subject);
    if (others.length === 0) return method;
    return `${others.some((other) => other.className === className) ? subject : className}.${method}`;
  });
}
