import type { TraceEvent } from '@core/trace/events.ts';
import { isCallback, isProposal } from '../../viewer/event-names.ts';

/** What one diagram shows: an action or, since a live tilt is one long action, one turn of it. */
export interface Episode {
  readonly start: TraceEvent;
  reachedApp: boolean;
}

export function episodesOf(keyEvents: readonly TraceEvent[]): Episode[] {
  const episodes: Episode[] = [];
  let tilting = true;
  for (const event of keyEvents) {
    if (event.kind === 'action') tilting = event.method === 'move';
    if (episodes.length === 0 || event.kind === 'action' || (tilting && isProposal(event)))
      episodes.push({ start: event, reachedApp: false });
    if (isCallback(event)) episodes[episodes.length - 1].reachedApp = true;
  }
  return episodes;
}

/** The last episode that reached the app, or failing that the last of all. */
export function latestOfNote(episodes: readonly Episode[]): number {
  const index = episodes.findLastIndex(({ reachedApp }) => reachedApp);
  return index < 0 ? episodes.length - 1 : index;
}
