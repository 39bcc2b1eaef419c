import { type ActionSpan, splitActions } from '@core/trace/actions.ts';
import { SEQUENCE_DETAILS, type SequenceDetail, sequenceDiagram } from '@core/trace/sequence.ts';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { inFixedColours } from '../../../common/mermaid/palette.ts';
import { strings as common } from '../../strings.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { eventTitle, isCallback } from '../../viewer/event-names.ts';
import { useRecycledKeys } from '../../viewer/hooks.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { Diagram } from './Diagram.tsx';
import { strings } from './strings.ts';
import { useDrawing } from './use-drawing.ts';

/** The picker offers up to this many actions. Of more, it offers those nearby, and refills at each jump. */
const MOST_OFFERED = 50;
const NEARBY = 5;
const HEADS_HEIGHT = 48;
const NOTICE_MS = 2000;
const NO_IDS: readonly number[] = [];

/** At the live end: the last action that reached the app, or failing that the last of all. */
function latestOfNote(spans: readonly ActionSpan[]): number {
  const index = spans.findLastIndex(({ events }) => events.some(isCallback));
  return index < 0 ? spans.length - 1 : index;
}

function ActionPicker({
  viewer,
  lang,
  spans,
  chosen,
}: ViewerProps & { spans: readonly ActionSpan[]; chosen: number }): JSX.Element {
  const [first, end] =
    spans.length <= MOST_OFFERED ? [0, spans.length] : [Math.max(0, chosen - NEARBY), chosen + NEARBY + 1];
  const keyOf = useRecycledKeys(first, end);
  return (
    <select
      class="panel-select"
      aria-label={strings.action[lang]}
      value={chosen}
      onChange={({ currentTarget }) => viewer.seek(spans[Number(currentTarget.value)].events[0].id)}
    >
      {spans.slice(first, end).map(({ action }, offset) => (
        <option key={keyOf(first + offset)} value={first + offset}>
          {`${first + offset + 1}. ${action ? eventTitle(action) : strings.beginning[lang]}`}
        </option>
      ))}
    </select>
  );
}

interface Copier {
  readonly copied: boolean;
  /** What the browser would not copy, to be shown for selecting. */
  readonly refused: string | null;
  copy(text: string): Promise<void>;
}

function useCopier(subject: string): Copier {
  const [copied, setCopied] = useState(false);
  const [refused, setRefused] = useState<string | null>(null);
  useEffect(() => setRefused(null), [subject]);
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), NOTICE_MS);
    } catch {
      setRefused(text);
    }
  };
  return { copied, refused, copy };
}

function Sequence({ viewer, lang, spans }: ViewerProps & { spans: readonly ActionSpan[] }): JSX.Element {
  const [detail, setDetail] = useState<SequenceDetail>('messages');
  const latest = useMemo(() => latestOfNote(spans), [spans]);
  const chosen = viewer.rewound.value
    ? lastAtOrBefore(spans, viewer.cursor.value, ({ events }) => events[0].id)
    : latest;
  const span = spans[chosen];
  const { text, eventIds } = useMemo(
    () => sequenceDiagram(span.events, detail, { lang }),
    [span, detail, lang],
  );
  const box = useRef<HTMLElement>(null);
  const [scrolled, setScrolled] = useState(false);
  const drawing = useDrawing(text, box);
  const fresh = drawing?.text === text ? drawing : null;
  const { copied, refused, copy } = useCopier(text);
  const svg = refused ? null : drawing?.svg;
  const trouble = refused ? strings.copyRefused : drawing && !svg && strings.undrawn;

  return (
    <>
      <div class="panel-bar sequence-bar">
        <ActionPicker {...{ viewer, lang, spans, chosen }} />
        <select
          class="panel-select"
          aria-label={strings.detail[lang]}
          value={detail}
          onChange={({ currentTarget }) => setDetail(currentTarget.value as SequenceDetail)}
        >
          {SEQUENCE_DETAILS.map((each) => (
            <option key={each} value={each}>
              {strings.details[each][lang]}
            </option>
          ))}
        </select>
        <span class="sequence-notice" role="status">
          {copied && strings.copied[lang]}
        </span>
        <button type="button" class="panel-button" onClick={() => copy(text)}>
          {strings.copyText[lang]}
        </button>
        <button
          type="button"
          class="panel-button"
          disabled={!fresh?.svg}
          onClick={() => copy(inFixedColours(fresh?.svg ?? ''))}
        >
          {strings.copySvg[lang]}
        </button>
      </div>
      <figure
        ref={box}
        class="sequence"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
        tabIndex={0}
        aria-label={strings.diagram[lang]}
        data-scrolled={scrolled}
        onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop > HEADS_HEIGHT)}
        data-stale={Boolean(svg && !fresh)}
      >
        {trouble && <p class="panel-empty">{trouble[lang]}</p>}
        {svg && <Diagram viewer={viewer} svg={svg} eventIds={fresh ? eventIds : NO_IDS} />}
        <pre class={svg ? 'sr-only' : 'sequence-text'}>{refused ?? (svg ? drawing?.text : text)}</pre>
      </figure>
    </>
  );
}

export function SequencePanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.events.value;
  const spans = useMemo(() => splitActions(events), [events]);
  if (spans.length === 0) return <p class="panel-empty">{common.noEvents[lang]}</p>;
  return <Sequence viewer={viewer} lang={lang} spans={spans} />;
}
