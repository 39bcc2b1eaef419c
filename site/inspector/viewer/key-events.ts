import type { TraceEvent } from '@core/trace/events.ts';
import { lastAtOrBefore } from './binary-search.ts';
import { isProposal } from './event-names.ts';

const KINDS: ReadonlySet<string> = new Set(['action', 'callback', 'log']);

export const isCovered = (event: TraceEvent): boolean => Boolean(event.state?.display?.cover);

function isKeyEvent(event: TraceEvent, before: TraceEvent | undefined): boolean {
  return !before || KINDS.has(event.kind) || isProposal(event) || isCovered(event) !== isCovered(before);
}

/**
 * The few events that most views need: the first, each action, callback, log line and proposed rotation, and wherever a
 * screenshot comes or goes. A live trace grows many times a second, so only what is new is read.
 */
export class KeyEvents {
  #lastRead: TraceEvent | undefined;
  #found: readonly TraceEvent[] = [];

  of(events: readonly TraceEvent[]): readonly TraceEvent[] {
    const firstId = events[0]?.id ?? 0;
    const place = this.#lastRead ? this.#lastRead.id - firstId : -1;
    const continues = place >= 0 && events[place] === this.#lastRead;
    const afterFirst = lastAtOrBefore(this.#found, firstId, ({ id }) => id) + 1;
    const found = continues ? [events[0]].concat(this.#found.slice(afterFirst)) : [];
    for (let index = continues ? place + 1 : 0; index < events.length; index++) {
      if (isKeyEvent(events[index], events[index - 1])) found.push(events[index]);
    }
    this.#lastRead = events.at(-1);
    this.#found = found;
    return found;
  }
}
