import type { TraceEvent } from '@core/trace/events.ts';
import { SEQUENCE_DETAILS, type SequenceDetail, sequenceDiagram } from '@core/trace/sequence.ts';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { copyText } from '../../../common/clipboard.ts';
import { inFixedColours } from '../../../common/mermaid/palette.ts';
import { renderMermaid } from '../../../common/mermaid/render.ts';
import { strings as common } from '../../strings.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { eventTitle, isProposal } from '../../viewer/event-names.ts';
import { useRecycledKeys } from '../../viewer/hooks.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { Diagram } from './Diagram.tsx';
import { type Episode, episodesOf, latestOfNote } from './episodes.ts';
import { strings } from './strings.ts';

/** The picker offers up to this many actions. Of more, it offers those nearby, and refills at each jump. */
const MOST_OFFERED = 50;
const NEARBY = 5;
const NOTICE_MS = 2000;

type EpisodeProps = ViewerProps & { readonly episodes: readonly Episode[] };

function ActionPicker({ viewer, lang, episodes, chosen }: EpisodeProps & { chosen: number }): JSX.Element {
  const [first, end] =
    episodes.length <= MOST_OFFERED
      ? [0, episodes.length]
      : [Math.max(0, chosen - NEARBY), chosen + NEARBY + 1];
  const keyOf = useRecycledKeys(first, end);
  const titleOf = (start: TraceEvent): string =>
    start.kind === 'action'
      ? eventTitle(start)
      : (isProposal(start) ? strings.turn : strings.beginning)[lang];
  return (
    <select
      class="panel-select"
      aria-label={strings.action[lang]}
      value={chosen}
      onChange={({ currentTarget }) => viewer.seek(episodes[Number(currentTarget.value)].start.id)}
    >
      {episodes.slice(first, end).map(({ start }, offset) => (
        <option key={keyOf(first + offset)} value={first + offset}>
          {`${first + offset + 1}. ${titleOf(start)}`}
        </option>
      ))}
    </select>
  );
}

/** Without a second row of heads, Mermaid ends every lifeline at 2000, however long the diagram. */
async function svgOf(text: string): Promise<string> {
  const svg = inFixedColours(await renderMermaid(text));
  return svg.replace(/<line [^>]*actor-line[^>]*>/g, (line) => line.replace(/ y2="2000"/, ' y2="100%"'));
}

/** What came of a copy. Text that the browser would not take is shown for selecting. */
type Copy = 'copied' | 'undrawn' | { readonly refused: string } | null;

function useCopier(subject: unknown): [Copy, (content: Promise<string>) => Promise<void>] {
  const [result, setResult] = useState<Copy>(null);
  useEffect(() => setResult(null), [subject]);
  const copy = async (content: Promise<string>): Promise<void> => {
    const copied = await copyText(content);
    const outcome = await content.then(
      (refused): Copy => (copied ? 'copied' : { refused }),
      (): Copy => 'undrawn',
    );
    setResult(outcome);
    if (typeof outcome === 'string') setTimeout(() => setResult(null), NOTICE_MS);
  };
  return [result, copy];
}

function Sequence({ viewer, lang, episodes }: EpisodeProps): JSX.Element {
  const [detail, setDetail] = useState<SequenceDetail>('messages');
  const chosen = viewer.rewound.value
    ? lastAtOrBefore(episodes, viewer.cursor.value, ({ start }) => start.id)
    : latestOfNote(episodes);
  const { start } = episodes[chosen];
  const all = viewer.events.value;
  const end = episodes[chosen + 1]?.start.id ?? all[0].id + all.length;
  const events = useMemo(() => all.slice(start.id - all[0].id, end - all[0].id), [start, end]);
  const [result, copy] = useCopier(`${start.id} ${detail}`);
  const text = (): string => sequenceDiagram(events, detail, { lang }).text;

  return (
    <>
      <div class="panel-bar sequence-bar">
        <ActionPicker {...{ viewer, lang, episodes, chosen }} />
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
          {typeof result === 'string' && strings[result][lang]}
        </span>
        <button type="button" class="panel-button" onClick={() => copy(Promise.resolve(text()))}>
          {strings.copyText[lang]}
        </button>
        <button type="button" class="panel-button" onClick={() => copy(svgOf(text()))}>
          {strings.copySvg[lang]}
        </button>
      </div>
      {result && typeof result === 'object' ? (
        <label class="sequence-refused">
          {strings.copyRefused[lang]}
          <textarea readOnly value={result.refused} onFocus={(event) => event.currentTarget.select()} />
        </label>
      ) : (
        <Diagram {...{ viewer, lang, events, detail }} />
      )}
    </>
  );
}

export function SequencePanel({ viewer, lang }: ViewerProps): JSX.Element {
  const keyEvents = viewer.keyEvents.value;
  const episodes = useMemo(() => episodesOf(keyEvents), [keyEvents]);
  if (episodes.length === 0) return <p class="panel-empty">{common.noEvents[lang]}</p>;
  return <Sequence viewer={viewer} lang={lang} episodes={episodes} />;
}
