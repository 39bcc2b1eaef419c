import type { TraceEvent } from '@core/trace/events.ts';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { panelTitles, strings } from '../../strings.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { isCallback } from '../../viewer/event-names.ts';
import { usePageId, useRecycledKeys } from '../../viewer/hooks.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { indexAfterKey } from '../../widgets/list-keys.ts';
import { LaneGroupView } from './LaneGroupView.tsx';
import { extendLaneGroups, type LaneGroup, windowAround } from './lane-groups.ts';

/** Scrolls the panel alone, never the page. It is laid out from the bottom, so 0 is the newest. */
function reveal(box: HTMLElement, chip: Element | null): void {
  if (!chip) return;
  const [outer, inner] = [box.getBoundingClientRect(), chip.getBoundingClientRect()];
  const margin = inner.height;
  box.scrollTop +=
    Math.min(0, inner.top - margin - outer.top) + Math.max(0, inner.bottom + margin - outer.bottom);
  box.scrollLeft += Math.min(0, inner.left - outer.left) + Math.max(0, inner.right - outer.right);
}

function useLaneGroups(events: readonly TraceEvent[]): readonly LaneGroup[] {
  const groups = useRef<readonly LaneGroup[]>([]);
  groups.current = useMemo(() => extendLaneGroups(groups.current, events), [events]);
  return groups.current;
}

export function CallbacksPanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.keyEvents.value;
  const groups = useLaneGroups(events);
  const newest = events.findLast(isCallback);
  // Read only to move among the callbacks, so that a live trace is not filtered again at each report.
  const callbacks = useMemo(() => computed(() => viewer.keyEvents.value.filter(isCallback)), [viewer]);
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
    lastAtOrBefore(groups, cursor, ({ id }) => id),
  );
  const [first, end] = windowAround(here, groups.length);
  const keyOf = useRecycledKeys(first, end);

  useLayoutEffect(() => {
    const element = box.current;
    if (element && rewound)
      reveal(element, element.querySelector('[aria-selected=true]') ?? element.querySelector('.lane-group'));
    else if (scrolled.current) element?.scrollTo(0, 0);
  }, [current, rewound, first, groups.at(-1)?.id, newest]);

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
  const pager = (group: LaneGroup | undefined, label: string): JSX.Element | undefined =>
    group && (
      <button
        type="button"
        class="panel-button callbacks-pager"
        onClick={() => viewer.seek(group.runs[0]?.callbacks[0].id ?? group.id)}
      >
        {label}
      </button>
    );

  return (
    <div class="callbacks" ref={box} onScroll={() => (scrolled.current = true)}>
      <div class="callbacks-sheet">
        {pager(groups[first - 1], strings.earlier[lang])}
        <div
          role="listbox"
          tabIndex={0}
          aria-label={panelTitles.callbacks[lang]}
          aria-activedescendant={current && currentId}
          onKeyDown={onKeyDown}
          onClick={onClick}
        >
          {groups.slice(first, end).map((group, offset) => (
            <LaneGroupView
              key={keyOf(first + offset)}
              palette={viewer.palette.value}
              {...{ group, lang, cursor, current, currentId }}
            />
          ))}
        </div>
        {pager(groups[end], strings.later[lang])}
      </div>
    </div>
  );
}
