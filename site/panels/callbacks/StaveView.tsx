import type { Language } from '@core/text.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { eventTitle, isOverridden, shortName } from '../describe.ts';
import type { Palette } from '../processes.ts';
import { strings } from '../strings.ts';
import type { Stave } from './staves.ts';

interface StaveProps {
  readonly stave: Stave;
  readonly lang: Language;
  readonly palette: Palette;
  readonly cursor: number;
  /** The latest callback at the cursor, and the element id to give it. */
  readonly current: TraceEvent | undefined;
  readonly currentId: string | undefined;
}

function drawStave({ stave, lang, palette, cursor, current, currentId }: StaveProps): JSX.Element {
  const { action, lanes, phrases } = stave;
  const title = action ? eventTitle(action) : undefined;
  const chip = (event: TraceEvent, place: number): JSX.Element => (
    // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus, and points here.
    <span
      key={place}
      id={event === current ? currentId : undefined}
      class={`callback${isOverridden(event) ? ' callback-own' : ''}${event.id > cursor ? ' panel-future' : ''}`}
      role="option"
      aria-label={eventTitle(event)}
      aria-selected={event === current}
      data-event={event.id}
    >
      {shortName(event.method)}
    </span>
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot group the options of a listbox.
    <div class="stave" role="group" aria-label={title} data-opens={Boolean(action)}>
      {action && (
        <div class="stave-action" aria-hidden="true" data-event={action.id}>
          {title} {phrases.length === 0 && <em>{strings.silent[lang]}</em>}
        </div>
      )}
      <div class="stave-lanes" style={{ '--phrases': phrases.length || 1 }}>
        {lanes.map(({ subject, process }, lane) => (
          <span
            key={lane}
            class="stave-lane"
            style={{ '--lane': lane + 1 }}
            data-process={palette(process)}
            aria-hidden="true"
          >
            <b>{subject}</b>
          </span>
        ))}
        {phrases.map(({ lane, callbacks }, place) => (
          <span
            key={place}
            class="stave-phrase"
            style={{ '--lane': lane + 1, '--place': place + 2 }}
            data-process={palette(lanes[lane].process)}
            data-subject={lanes[lane].subject}
          >
            {callbacks.map(chip)}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Most changes touch one stave, so the others are not drawn again. */
export function StaveView(props: StaveProps): JSX.Element {
  const { stave, lang, palette, cursor, current, currentId } = props;
  const last = stave.phrases.at(-1)?.callbacks.at(-1) ?? stave.action;
  const within = (id: number): number => Math.max(stave.id - 1, Math.min(id, (last?.id ?? stave.id) + 1));
  const shown = [stave.id, last, lang, palette, within(cursor), current && within(current.id), currentId];
  return useMemo(() => drawStave(props), shown);
}
