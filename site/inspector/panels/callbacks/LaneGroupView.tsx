import type { Language } from '@core/common/text.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { strings } from '../../strings.ts';
import { eventTitle, isOverridden, shortName } from '../../viewer/event-names.ts';
import type { Palette } from '../../viewer/process-colours.ts';
import { LibraryTag, libraryName } from '../../widgets/LibraryTag.tsx';
import type { LaneGroup } from './lane-groups.ts';

interface LaneGroupProps {
  readonly group: LaneGroup;
  readonly lang: Language;
  readonly palette: Palette;
  readonly cursor: number;
  /** The latest callback at the cursor, and the element id to give it. */
  readonly current: TraceEvent | undefined;
  readonly currentId: string | undefined;
}

/** Names the library whose callbacks are underlined in a run. */
function LibraryKey({ callbacks }: { callbacks: readonly TraceEvent[] }): JSX.Element | null {
  const library = callbacks.find((event) => event.library)?.library;
  return library ? (
    <span class="callbacks-key" aria-hidden="true">
      <LibraryTag library={library} />
    </span>
  ) : null;
}

function drawLaneGroup({ group, lang, palette, cursor, current, currentId }: LaneGroupProps): JSX.Element {
  const { action, lanes, runs } = group;
  const title = action ? eventTitle(action) : undefined;
  const chip = (event: TraceEvent, place: number): JSX.Element => (
    // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus, and points here.
    <span
      key={place}
      id={event === current ? currentId : undefined}
      class="callback-target"
      role="option"
      aria-label={eventTitle(event)}
      title={libraryName(event.library)}
      aria-selected={event === current}
      data-event={event.id}
    >
      <span
        class={`callback${isOverridden(event) ? ' callback-own' : ''}${event.id > cursor ? ' panel-future' : ''}`}
        data-library={event.library && true}
      >
        {shortName(event.method)}
      </span>
    </span>
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot group the options of a listbox.
    <div class="lane-group" role="group" aria-label={title} data-opens={Boolean(action)}>
      {action && (
        <div class="lane-group-action" aria-hidden="true" data-event={action.id}>
          {title} {runs.length === 0 && <em>{strings.silent[lang]}</em>}
        </div>
      )}
      <div class="lane-group-lanes" style={{ '--runs': runs.length || 1 }}>
        {lanes.map(({ subject, process }, lane) => (
          <span
            key={lane}
            class="lane-group-lane"
            style={{ '--lane': lane + 1 }}
            data-process={palette(process)}
            aria-hidden="true"
          >
            <b>{subject}</b>
          </span>
        ))}
        {runs.map(({ lane, callbacks }, place) => (
          <span
            key={place}
            class="lane-group-run"
            style={{ '--lane': lane + 1, '--place': place + 2 }}
            data-process={palette(lanes[lane].process)}
            data-subject={lanes[lane].subject}
          >
            {callbacks.map(chip)}
            <LibraryKey callbacks={callbacks} />
          </span>
        ))}
      </div>
    </div>
  );
}

/** Most changes touch one lane group, so the others are not drawn again. */
export function LaneGroupView(props: LaneGroupProps): JSX.Element {
  const { group, lang, palette, cursor, current, currentId } = props;
  const last = group.runs.at(-1)?.callbacks.at(-1) ?? group.action;
  const within = (id: number): number => Math.max(group.id - 1, Math.min(id, (last?.id ?? group.id) + 1));
  const shown = [group.id, last, lang, palette, within(cursor), current && within(current.id), currentId];
  return useMemo(() => drawLaneGroup(props), shown);
}
