import type { Language } from '@core/common/text.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import { Fragment, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { pageUrl } from '../common/i18n.ts';
import { operandsOf } from './operands.ts';
import { operandNames, strings } from './strings.ts';
import { eventTitle, shortName } from './viewer/event-names.ts';
import { useLoaded } from './viewer/hooks.ts';
import type { ViewerProps } from './viewer/props.ts';
import { entry, plain } from './viewer/untrusted.ts';
import { LibraryTag } from './widgets/LibraryTag.tsx';

type Explainer = typeof import('./explanations/explain.ts');

const loadExplainer = (): Promise<Explainer> => import('./explanations/explain.ts');
const ON_SERVER = import.meta.env.SSR ? await loadExplainer() : null;
const MOST_OPERANDS = 12;
const LONGEST_OPERAND = 400;

/** Zero-width spaces let the line wrap between operands, and between the flags of one. */
function Operands({ event, lang }: { event: TraceEvent; lang: Language }): JSX.Element {
  return (
    <>
      {operandsOf(event.details)
        .slice(0, MOST_OPERANDS)
        .map(([name, value]) => (
          <Fragment key={name}>
            <span class="why-operand">
              {`${entry(operandNames, name)?.[lang] ?? shortName(name)} `}
              <b>{plain(value, LONGEST_OPERAND).replaceAll('|', '|\u200b') || '–'}</b>
            </span>
            {'\u200b'}
          </Fragment>
        ))}
      <span class="why-operand why-outcome">
        {'→\u00a0'}
        <b>{shortName(event.details.outcome)}</b>
      </span>
    </>
  );
}

function Explained({ viewer, lang, explainer }: ViewerProps & { explainer: Explainer }): JSX.Element {
  const events = viewer.events.value;
  const headline = useMemo(() => explainer.headlineOf(events), [events]);
  const event = viewer.selected.value ?? headline;
  if (!event) return <p class="why-sentence why-hint">{strings.whyHint[lang]}</p>;

  const { text, chapter, chapterTitle } = explainer.explain(event);
  return (
    <>
      <p class="why-sentence" aria-live={viewer.playing.value || !viewer.rewound.value ? 'off' : 'polite'}>
        <LibraryTag library={event.library} /> {text[lang]}{' '}
        <a href={pageUrl(chapter, lang)}>{chapterTitle[lang]}</a>
      </p>
      <p class="why-facts">
        {event.kind === 'decision' && <Operands event={event} lang={lang} />}
        {event.kind === 'log' && <span class="why-message">{plain(event.details.message)}</span>}
        <span class="why-event" data-process={viewer.palette.value(event.process)}>
          {event.kind === 'action'
            ? eventTitle(event)
            : `${eventTitle(event)} · ${shortName(event.process)} · ${shortName(event.thread)}`}
        </span>
      </p>
    </>
  );
}

/** Explains the event at the cursor or, at the live end, the decision that settled the last action. */
export function Why(props: ViewerProps): JSX.Element {
  const explainer = useLoaded(loadExplainer, true, ON_SERVER);
  // Hydration leaves such an element alone, so the server's sentence stays until the others have loaded.
  if (!explainer) return <div key="waiting" dangerouslySetInnerHTML={{ __html: '' }} />;
  return (
    <div key="loaded">
      {explainer === 'failed' ? (
        <p class="why-sentence why-hint">{strings.unavailable[props.lang]}</p>
      ) : (
        <Explained {...props} explainer={explainer} />
      )}
    </div>
  );
}
