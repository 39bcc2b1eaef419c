import type { TraceEvent } from '@core/trace/events.ts';
import { actionName } from '@core/trace/label.ts';
import { plain } from './untrusted.ts';

const LONGEST_NAME = 120;

export function shortName(value: unknown): string {
  return plain(value, LONGEST_NAME);
}

export function eventTitle(event: TraceEvent): string {
  if (event.kind === 'action') return shortName(actionName(event));
  return `${shortName(event.kind === 'callback' ? event.subject : event.className)}.${shortName(event.method)}`;
}

/** The actions that a window's handle sends, many to a drag. */
export const RESIZES: ReadonlySet<string> = new Set(['moveDivider', 'freeform']);

export const isRelaunch = ({ topic, details }: TraceEvent): boolean =>
  topic === 'relaunch-or-keep' && details.outcome === 'relaunch';

export const isCallback = ({ kind }: TraceEvent): boolean => kind === 'callback';

/** Whether the sensor proposes a new rotation, which is how a turn begins in a live tilt. */
export const isProposal = ({ topic, details }: TraceEvent): boolean =>
  topic === 'sensor-proposal' && details.outcome === 'propose';

/** Whether the method that ran is the reader's, and not one that the framework or a library supplies. */
export function isOverridden({ details, topic }: TraceEvent): boolean {
  return !details.definedBy && !plain(topic).startsWith(`${details.definedIn}.`);
}
