import type { Language } from '@core/text.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { eventTitle, isOverridden, shortName } from '../describe.ts';
import { usePageId, useRecycledKeys } from '../hooks.ts';
import { indexAfterKey } from '../list-keys.ts';
import type { Palette } from '../processes.ts';
import type { ViewerProps } from '../props.ts';
import { lastAtOrBefore } from '../search.ts';
import { panelTitles, strings } from '../strings.ts';
import { type Stave, stavesOf, windowAround } from './staves.ts';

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
function StaveView(props: StaveProps): JSX.Element {
  const { stave, lang, palette, cursor, current, currentId } = props;
  const last = stave.phrases.at(-1)?.callbacks.at(-1) ?? stave.action;
  const within = (id: number): number => Math.max(stave.id - 1, Math.min(id, (last?.id ?? stave.id) + 1));
  const shown = [stave.id, last, lang, palette, within(cursor), current && within(current.id), currentId];
  return useMemo(() => drawStave(props), shown);
}

/** Scrolls the panel alone, never the page. It is laid out from the bottom, so 0 is the newest. */
function reveal(box: HTMLElement, chip: Element | null): void {
  if (!chip) return;
  const [outer, inner] = [box.getBoundingClientRect(), chip.getBoundingClientRect()];
  const margin = inner.height;
  box.scrollTop +=
    Math.min(0, inner.top - margin - outer.top) + Math.max(0, inner.bottom + margin - outer.bottom);
  box.scrollLeft += Math.min(0, inner.left - outer.left) + Math.max(0, inner.right - outer.right);
}

export function CallbacksPanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.landmarks.value;
  const staves = useMemo(() => stavesOf(events), [events]);
  const callbacks = useMemo(() => events.filter(({ kind }) => kind === 'callback'), [events]);
  const box = useRef<HTMLDivElement>(null);
  // Scrolling forces a layout, so it is skipped where the panel has never left its newest line.
  const scrolled = useRef(false);
  const currentId = usePageId();

  const rewound = viewer.rewound.value;
  const cursor = viewer.cursor.value;
  const position = lastAtOrBefore(callbacks, cursor, ({ id }) => id);
  const current = rewound ? callbacks[position] : undefined;
  const here = Math.max(
    0,
    lastAtOrBefore(staves, cursor, ({ id }) => id),
  );
  const [first, end] = windowAround(here, staves.length);
  const keyOf = useRecycledKeys(first, end);

  useLayoutEffect(() => {
    const element = box.current;
    if (element && rewound)
      reveal(element, element.querySelector('[aria-selected=true]') ?? element.querySelector('.stave'));
    else if (scrolled.current) element?.scrollTo(0, 0);
  }, [current, rewound, first, staves.at(-1)?.id, callbacks.at(-1)]);

  if (callbacks.length === 0) return <p class="panel-empty">{strings.noCallbacks[lang]}</p>;

  const onKeyDown = (event: KeyboardEvent): void => {
    const index = indexAfterKey(event.key, rewound ? position : callbacks.length, callbacks.length);
    if (index === null) return;
    event.preventDefault();
    viewer.seek(callbacks[index].id);
  };
  const onClick = ({ target }: MouseEvent): void => {
    const id = (target as Element).closest<HTMLElement>('[data-event]')?.dataset.event;
    if (id) viewer.seek(Number(id));
  };
  const pager = (stave: Stave | undefined, label: string): JSX.Element | undefined =>
    stave && (
      <button
        type="button"
        class="panel-button callbacks-pager"
        onClick={() => viewer.seek(stave.phrases[0]?.callbacks[0].id ?? stave.id)}
      >
        {label}
      </button>
    );

  return (
    <div class="callbacks" ref={box} onScroll={() => (scrolled.current = true)}>
      <div class="callbacks-score">
        {pager(staves[first - 1], strings.earlier[lang])}
        <div
          role="listbox"
          tabIndex={0}
          aria-label={panelTitles.callbacks[lang]}
          aria-activedescendant={current && currentId}
          onKeyDown={onKeyDown}
          onClick={onClick}
        >
          {staves.slice(first, end).map((stave, offset) => (
            <StaveView
              key={keyOf(first + offset)}
              palette={viewer.palette.value}
              {...{ stave, lang, cursor, current, currentId }}
            />
          ))}
        </div>
        {pager(staves[end], strings.later[lang])}
      </div>
    </div>
  );
}
