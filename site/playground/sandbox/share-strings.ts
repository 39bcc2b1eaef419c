import type { RunReport } from '../../../core/scenario/protocol.ts';

const NAME_FIELDS = ['process', 'thread', 'kind', 'topic', 'className', 'method'] as const;

/**
 * Copying a report out of its Worker gives each event its own copy of each name, which would be nearly
 * half of a trace's memory. This makes the events share the strings in `known`, and adds new ones to it.
 */
export function shareNames({ devices }: RunReport, known: Map<string, string>): void {
  for (const { events } of devices) {
    for (const event of events as readonly Record<(typeof NAME_FIELDS)[number], string>[]) {
      for (const field of NAME_FIELDS) {
        const shared = known.get(event[field]);
        if (shared === undefined) known.set(event[field], event[field]);
        else event[field] = shared;
      }
    }
  }
}
