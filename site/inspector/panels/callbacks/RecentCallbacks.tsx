import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { strings } from '../../strings.ts';
import { isCallback, isOverridden, isProposal, shortName } from '../../viewer/event-names.ts';
import { usePartViewer } from '../../viewer/hooks.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import type { Needs } from '../../viewer/viewer.ts';
import { ErrorBoundary } from '../../widgets/ErrorBoundary.tsx';

const LINES = 2;
const MOST_PER_LINE = 6;

/** The last lines of callbacks before `end`, oldest first. A line is one instance's, within one action or turn. */
export function recentLines(events: readonly TraceEvent[], end: number): TraceEvent[][] {
  const lines: TraceEvent[][] = [];
  for (let index = Math.min(end, events.length - 1); index >= 0; index--) {
    const event = events[index];
    const begins = event.kind === 'action' ? event.method !== 'move' : isProposal(event);
    if (begins && lines.length > 0) break;
    if (event.kind !== 'callback') continue;
    if (lines[0]?.[0].subject !== event.subject) {
      if (lines.length === LINES) break;
      lines.unshift([]);
    }
    if (lines[0].length < MOST_PER_LINE) lines[0].unshift(event);
  }
  return lines;
}

const hasNewCallback: Needs = (latest, drawn) =>
  latest.events.findLast(isCallback) !== drawn.events.findLast(isCallback);

function Lines({ viewer, lang }: ViewerProps): JSX.Element {
  const lines = recentLines(viewer.events.value, viewer.index.value);
  if (lines.length === 0) return <p class="panel-empty">{strings.noCallbacks[lang]}</p>;
  return (
    <>
      {lines.map((line) => (
        <p key={line[0].id} class="recent-line" data-process={viewer.palette.value(line[0].process)}>
          <b>{shortName(line[0].subject)}</b>
          {line.map((event) => (
            <span key={event.id} class={isOverridden(event) ? 'callback callback-own' : 'callback'}>
              {shortName(event.method)}
            </span>
          ))}
        </p>
      ))}
    </>
  );
}

/** The newest callbacks, small enough to share a phone's screen with the simulated phone. */
export function RecentCallbacks({ viewer: cellViewer, lang }: ViewerProps): JSX.Element {
  const viewer = usePartViewer(cellViewer, hasNewCallback);
  return (
    <div class="recent" role="log" aria-label={strings.newest[lang]}>
      <div class="recent-lines">
        <ErrorBoundary lang={lang} data={viewer.events.value.at(-1)}>
          <Lines viewer={viewer} lang={lang} />
        </ErrorBoundary>
      </div>
    </div>
  );
}
