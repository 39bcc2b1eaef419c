import type { TraceEvent } from './events.ts';

/** `ActivityThread.handleRelaunchActivity`, as the event's level names it. */
export function eventName({ className, method }: TraceEvent): string {
  return `${className}.${method}`;
}

/** An action as a scenario would write it: `rotate(90)`. */
export function actionName({ method, subject, details }: TraceEvent): string {
  const values = Object.values(details);
  return `${method}(${values.length > 0 ? values.join(', ') : (subject ?? '')})`;
}
