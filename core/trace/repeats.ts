import type { TraceEvent } from './events.ts';

const MOST_NAMED = 8;

/** Names the messages and callbacks that make up a loop, given its last stretch of events. */
export function whatRepeats(events: readonly TraceEvent[]): string {
  const counts = new Map<string, number>();
  for (const { kind, className, method } of events) {
    if (kind !== 'message' && kind !== 'callback') continue;
    const name = `${className}.${method}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const repeated = [...counts].filter(([, count]) => count > 2).map(([name]) => name);
  const telling = (name: string): number => (/relaunch|onCreate|onDestroy/i.test(name) ? 0 : 1);
  return repeated
    .sort((a, b) => telling(a) - telling(b))
    .slice(0, MOST_NAMED)
    .join(', ');
}

const MOST_STATES = 3;

/** The state whose changes keep a composition going, if that is the loop rather than a relaunch. */
export function whatKeepsChanging(events: readonly TraceEvent[]): string {
  if (events.filter(({ topic }) => topic === 'Recomposer.composeInitial').length > 1) return '';
  const counts = new Map<string, number>();
  for (const { topic, details } of events) {
    if (topic !== 'RecomposeScope.compose') continue;
    for (const name of String(details.state).split(', ')) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_STATES)
    .map(([name]) => name)
    .join(', ');
}
