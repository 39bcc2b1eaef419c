import { type CallRow, wasQueued } from '@core/trace/call-tree.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { strings as common, panelTitles } from '../../strings.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { eventTitle, isProposal, shortName } from '../../viewer/event-names.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { LibraryTag } from '../../widgets/LibraryTag.tsx';
import { type Row, VirtualList } from '../../widgets/VirtualList.tsx';
import { DEPTHS, type Depth, type Folds, GrowingOutline, type Line } from './outline.ts';
import { strings } from './strings.ts';

const DEEPEST_INDENT = 32;

function Hop({ kind, queued }: { kind: NonNullable<CallRow['hop']>; queued: boolean }): JSX.Element {
  return (
    <span class="calls-hop" data-hop={kind}>
      {kind === 'message' ? 'Handler' : `Binder ${queued ? '→' : '⇄'}`}
    </span>
  );
}

function Name({ event }: { event: TraceEvent }): JSX.Element {
  const { kind, details, subject } = event;
  if (kind === 'action' || kind === 'callback') return <b>{eventTitle(event)}</b>;
  if (kind === 'decision')
    return <span class="calls-decision">{`◆ ${shortName(event.topic)}: ${shortName(details.outcome)}`}</span>;
  if (kind === 'log')
    return (
      <span class="calls-aside">
        {shortName(`${details.level}/${details.tag}: ${details.message}`.split('\n')[0])}
      </span>
    );
  return (
    <span class="calls-call">
      <span class="calls-class">{shortName(event.className)}.</span>
      {shortName(event.method)}
      {subject && <span class="calls-aside">{` ${shortName(subject)}`}</span>}
    </span>
  );
}

function threadOf({ process, thread, kind }: TraceEvent): string {
  return kind === 'action' ? '' : `${shortName(process).split('.').at(-1)} · ${shortName(thread)}`;
}

function Content({
  line,
  above,
  onToggle,
}: {
  line: Line;
  above: Line | undefined;
  onToggle: () => void;
}): JSX.Element {
  const { event, hop, depth, descendants } = line.row;
  const thread = threadOf(event);
  const moved = !above || threadOf(above.row.event) !== thread;
  return (
    <>
      <span class="calls-thread" data-moved={moved}>
        {thread}
      </span>
      <span
        class="calls-twist"
        style={{ '--depth': Math.min(depth, DEEPEST_INDENT) }}
        aria-hidden="true"
        onClick={onToggle}
      >
        {descendants > 0 && (line.folded ? '▸' : '▾')}
      </span>
      {hop && <Hop kind={hop} queued={wasQueued(event)} />}
      <LibraryTag library={event.library} />
      <Name event={event} />
      {line.times > 1 && <span class="calls-aside">{`×${line.times}`}</span>}
    </>
  );
}

function Bar({
  lang,
  depth,
  onDepth,
}: Pick<ViewerProps, 'lang'> & { depth: Depth; onDepth: (depth: Depth) => void }): JSX.Element {
  return (
    <div class="panel-bar">
      <select
        class="panel-select"
        aria-label={strings.depth[lang]}
        value={depth}
        onChange={({ currentTarget }) => onDepth(currentTarget.value as Depth)}
      >
        {DEPTHS.map((each) => (
          <option key={each} value={each}>
            {strings.depths[each][lang]}
          </option>
        ))}
      </select>
      <span class="calls-legend" data-process="you">
        <Hop kind="binder" queued={false} /> {strings.blocking[lang]} <Hop kind="binder" queued />{' '}
        {strings.oneWay[lang]} <Hop kind="message" queued /> {strings.queued[lang]}
      </span>
    </div>
  );
}

/** The last action that did anything or, in a live tilt, its last turn. */
function restingLine(lines: readonly Line[], keyEvents: readonly TraceEvent[]): number {
  const tilting = keyEvents.findLast(({ kind }) => kind === 'action')?.method === 'move';
  const index = lines.findLastIndex(
    ({ row }) => (row.depth === 0 && row.descendants > 0) || (tilting && isProposal(row.event)),
  );
  return Math.max(index, 0);
}

export function CallsPanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.events.value;
  const [folds, setFolds] = useState<Folds>({ depth: 'calls', chosen: new Map() });
  const outline = useMemo(() => new GrowingOutline(folds), [folds]);
  const lines = useMemo(() => outline.of(events), [outline, events]);
  const resting = useMemo(() => restingLine(lines, viewer.keyEvents.value), [lines]);
  if (lines.length === 0) return <p class="panel-empty">{common.noEvents[lang]}</p>;

  const cursor = viewer.cursor.value;
  const selected = viewer.rewound.value ? lastAtOrBefore(lines, cursor, ({ row }) => row.event.id) : -1;
  const select = (index: number): void => viewer.seek(lines[Math.max(index, 0)].row.event.id);
  const toggle = ({ row, folded }: Line): void =>
    setFolds({ ...folds, chosen: new Map(folds.chosen).set(row.event.id, !folded) });

  const onKey = (key: string): boolean => {
    const line = lines[selected];
    if (!line || !['ArrowLeft', 'ArrowRight', 'Enter'].includes(key)) return false;
    const { depth, descendants } = line.row;
    if (descendants > 0 && (key === 'Enter' || line.folded === (key === 'ArrowRight'))) toggle(line);
    else if (key === 'ArrowRight' && descendants > 0) select(selected + 1);
    else if (key === 'ArrowLeft' && depth > 0)
      select(lines.findLastIndex(({ row }, index) => index < selected && row.depth < depth));
    return true;
  };

  const row = (index: number): Row => {
    const line = lines[index];
    const { event, depth, descendants } = line.row;
    return {
      class: event.id > cursor ? 'calls-row panel-future' : 'calls-row',
      'data-process': viewer.palette.value(event.process),
      'aria-level': depth + 1,
      'aria-expanded': descendants > 0 ? !line.folded : undefined,
      children: <Content line={line} above={lines[index - 1]} onToggle={() => toggle(line)} />,
    };
  };

  return (
    <>
      <Bar lang={lang} depth={folds.depth} onDepth={(depth) => setFolds({ depth, chosen: new Map() })} />
      <VirtualList
        role="tree"
        label={panelTitles.calls[lang]}
        count={lines.length}
        onSelect={select}
        {...{ selected, resting, row, onKey }}
      />
    </>
  );
}
