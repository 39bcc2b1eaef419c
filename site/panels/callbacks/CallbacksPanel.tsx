import type { TraceEvent } from '@core/trace/events.ts';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isCallback } from '../describe.ts';
import { usePageId, useRecycledKeys } from '../hooks.ts';
import { indexAfterKey } from '../list-keys.ts';
import type { ViewerProps } from '../props.ts';
import { lastAtOrBefore } from '../search.ts';
import { panelTitles, strings } from '../strings.ts';
import { StaveView } from './StaveView.tsx';
import { extendStaves, type Stave, windowAround } from './staves.ts';

/** Scrolls the panel alone, never the page. It is laid out from the bottom, so 0 is the newest. */
function reveal(box: HTMLElement, chip: Element | null): void {
  if (!chip) return;
  const [outer, inner] = [box.getBoundingClientRect(), chip.getBoundingClientRect()];
  const margin = inner.height;
  box.scrollTop +=
    Math.min(0, inner.top - margin - outer.top) + Math.max(0, inner.bottom + margin - outer.bottom);
  box.scrollLeft += Math.min(0, inner.left - outer.left) + Math.max(0, inner.right - outer.right);
}

function useStaves(events: readonly TraceEvent[]): readonly Stave[] {
  const staves = useRef<readonly Stave[]>([]);
  staves.current = useMemo(() => extendStaves(staves.current, events), [events]);
  return staves.current;
}

export function CallbacksPanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.landmarks.value;
  const staves = useStaves(events);
  const newest = events.findLast(isCallback);
  // Read only to move among the callbacks, so that a live trace is not filtered again at each report.
  const callbacks = useMemo(() => computed(() => viewer.landmarks.value.filter(isCallback)), [viewer]);
  const box = useRef<HTMLDivElement>(null);
  // Scrolling forces a layout, so it is skipped where the panel has never left its newest line.
  const scrolled = useRef(false);
  const currentId = usePageId();

  const rewound = viewer.rewound.value;
  const cursor = viewer.cursor.value;
  const position = rewound ? lastAtOrBefore(callbacks.value, cursor, ({ id }) => id) : -1;
  const current = rewound ? callbacks.value[position] : undefined;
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
  }, [current, rewound, first, staves.at(-1)?.id, newest]);

  if (!newest) return <p class="panel-empty">{strings.noCallbacks[lang]}</p>;

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = callbacks.value;
    const index = indexAfterKey(event.key, rewound ? position : all.length, all.length);
    if (index === null) return;
    event.preventDefault();
    viewer.seek(all[index].id);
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
