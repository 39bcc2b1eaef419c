import { eventById, wasQueued } from './call-tree.ts';
import { type EventKind, type TraceEvent, USER } from './events.ts';
import { actionName } from './label.ts';

export const SEQUENCE_DETAILS = ['callbacks', 'messages', 'calls'] as const;

/**
 * - `callbacks`: what the app sees.
 * - `messages`: also the Binder calls, Handler messages and decisions, between processes.
 * - `calls`: everything, between classes.
 */
export type SequenceDetail = (typeof SEQUENCE_DETAILS)[number];

/** A lifeline: a process as a whole (`name` is `null`), or a class or instance in it. */
export interface Party {
  readonly process: string;
  readonly name: string | null;
}

export interface Step {
  /** The first event that it stands for. */
  readonly eventId: number;
  readonly style: 'call' | 'queued' | 'note';
  readonly from: Party;
  readonly to: Party;
  readonly label: string;
  /** How many times it happened in a row. */
  times: number;
}

const KINDS: Readonly<Record<SequenceDetail, readonly EventKind[]>> = {
  callbacks: ['action', 'callback'],
  messages: ['action', 'callback', 'binder', 'message', 'decision'],
  calls: ['action', 'callback', 'binder', 'message', 'decision', 'call'],
};

/** A sensor delivers each sample through a few steps, so a repeat may be that long. */
const LONGEST_REPEAT = 4;

function partyOf(event: TraceEvent, detail: SequenceDetail): Party {
  const { process, kind, className } = event;
  if (kind === 'action') return { process: USER, name: null };
  if (kind === 'callback') return { process, name: event.subject ?? className };
  return { process, name: detail === 'calls' ? className : null };
}

function labelOf(event: TraceEvent): string {
  const { kind, method, subject } = event;
  if (kind === 'action') return actionName(event);
  if (kind === 'decision') return `${method} → ${event.details.outcome}`;
  return kind !== 'callback' && subject ? `${method}(${subject})` : method;
}

function stepOf(event: TraceEvent, parent: TraceEvent | null, detail: SequenceDetail): Step {
  const to = partyOf(event, detail);
  const step = { eventId: event.id, to, label: labelOf(event), times: 1 };
  if (event.kind === 'action' || event.kind === 'decision') return { ...step, style: 'note', from: to };
  // What hangs directly on an action was sent by the system's own reaction to it, not by the reader.
  const sent = parent && parent.kind !== 'action';
  const from = sent ? partyOf(parent, detail) : { process: event.process, name: null };
  return { ...step, style: wasQueued(event) ? 'queued' : 'call', from };
}

const sameParty = (a: Party, b: Party): boolean => a.process === b.process && a.name === b.name;

const sameStep = (a: Step, b: Step): boolean =>
  a.label === b.label && a.style === b.style && sameParty(a.from, b.from) && sameParty(a.to, b.to);

/** If the newest steps repeat the ones just before them, counts them there instead. */
function foldRepeat(steps: Step[]): void {
  for (let length = 1; length <= LONGEST_REPEAT && 2 * length <= steps.length; length++) {
    const start = steps.length - length;
    let matched = 0;
    while (matched < length && sameStep(steps[start + matched], steps[start + matched - length])) matched++;
    if (matched < length) continue;
    for (const [i, step] of steps.splice(start).entries()) steps[start - length + i].times += step.times;
    return;
  }
}

/** The arrows and notes of a sequence diagram, in order. */
export function sequenceSteps(events: readonly TraceEvent[], detail: SequenceDetail): Step[] {
  const steps: Step[] = [];
  for (const event of events) {
    if (!KINDS[detail].includes(event.kind)) continue;
    steps.push(stepOf(event, eventById(events, event.parent), detail));
    foldRepeat(steps);
  }
  return steps;
}
