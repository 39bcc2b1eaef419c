import { eventById } from '@core/trace/call-tree.ts';
import { type TraceEvent, USER } from '@core/trace/events.ts';
import type { Party, Step } from '@core/trace/sequence-steps.ts';

/** How many steps lead up to the first callback when a diagram opens. A small phone shows only two or three. */
const LEAD_IN = 1;

const keyOf = ({ process, name }: Party): string => `${process}\n${name ?? ''}`;

export interface Lifelines {
  /** Grouped by process, in order of appearance. */
  readonly parties: readonly Party[];
  columnOf(party: Party): number;
}

export function lifelinesOf(steps: readonly Step[]): Lifelines {
  const met = new Map(steps.flatMap(({ from, to }) => [from, to]).map((party) => [keyOf(party), party]));
  const all = [...met.values()].filter(({ process }) => process !== USER);
  const processes = [...new Set(all.map(({ process }) => process))];
  const parties = processes.flatMap((process) => all.filter((party) => party.process === process));
  const columns = new Map(parties.map((party, column) => [keyOf(party), column]));
  return { parties, columnOf: (party) => columns.get(keyOf(party)) ?? 0 };
}

/** The step to open on: where the app comes in or, if it never does, the last decision. */
export function openingStep(steps: readonly Step[], events: readonly TraceEvent[]): number {
  const kinds = steps.map(({ eventId }) => eventById(events, eventId)?.kind);
  const index = kinds.includes('callback') ? kinds.indexOf('callback') : kinds.lastIndexOf('decision');
  return Math.max(0, index - LEAD_IN);
}
