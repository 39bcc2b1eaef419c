import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { pageUrl } from '../i18n.ts';
import { eventTitle, shortName } from './describe.ts';
import { useLoaded } from './hooks.ts';
import type { ViewerProps } from './props.ts';
import { strings } from './strings.ts';
import { plain } from './untrusted.ts';

type Explainer = typeof import('../explain/explain.ts');

const loadExplainer = (): Promise<Explainer> => import('../explain/explain.ts');
const MOST_OPERANDS = 12;

function Operands({ event }: { event: TraceEvent }): JSX.Element {
  const { outcome, ...operands } = event.details;
  return (
    <>
      {Object.entries(operands)
        .slice(0, MOST_OPERANDS)
        .map(([name, value]) => (
          <span key={name} class="why-operand">
            {shortName(name)} <b>{shortName(value) || '–'}</b>
          </span>
        ))}
      <span class="why-operand why-outcome">
        → <b>{shortName(outcome)}</b>
      </span>
    </>
  );
}

/** Explains the event at the cursor or, at the live end, the decision that settled the last action. */
export function Why({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.events.value;
  const loaded = useLoaded(loadExplainer, events.length > 0, null);
  const explainer = loaded === 'failed' ? null : loaded;
  const headline = useMemo(() => explainer?.headlineOf(events), [explainer, events]);
  const event = viewer.selected.value ?? headline;
  if (!event) return <p class="why-sentence why-hint">{strings.whyHint[lang]}</p>;

  const explanation = explainer?.explain(event);
  const waiting = loaded === 'failed' ? strings.unavailable : strings.loading;
  return (
    <>
      <p class="why-sentence" aria-live={viewer.playing.value ? 'off' : 'polite'}>
        {plain((explanation?.text ?? waiting)[lang])}{' '}
        {explanation && <a href={pageUrl(explanation.chapter, lang)}>{explanation.chapterTitle[lang]}</a>}
      </p>
      <p class="why-facts">
        {event.kind === 'decision' && <Operands event={event} />}
        <span class="why-event" data-process={viewer.palette.value(event.process)}>
          {eventTitle(event)}
        </span>
        <span>{`${shortName(event.process)} · ${shortName(event.thread)}`}</span>
      </p>
    </>
  );
}
