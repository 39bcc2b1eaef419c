import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import type { Viewer } from '../../viewer/viewer.ts';

/** Mermaid's units are pixels at a 16 px font; the panels' text is smaller. */
const SCALE = 0.78;

interface Props {
  readonly viewer: Viewer;
  /** From Mermaid in strict mode, whose labels the projection has escaped. */
  readonly svg: string;
  /** The event behind each arrow. Empty while the drawing is out of date. */
  readonly eventIds: readonly number[];
}

interface Head {
  readonly name: string;
  readonly left: number;
}

function headsOf(drawing: SVGSVGElement): Head[] {
  return [...drawing.querySelectorAll('text.actor')].map((text) => ({
    name: text.textContent ?? '',
    left: (Number(text.getAttribute('x')) - drawing.viewBox.baseVal.x) * SCALE,
  }));
}

const labelsIn = (root: Element | null): SVGElement[] => [
  ...(root?.querySelectorAll<SVGElement>('.messageText') ?? []),
];

function centre(label: Element, box: Element): void {
  const [inner, outer] = [label.getBoundingClientRect(), box.getBoundingClientRect()];
  if (inner.top < outer.top + 2 * inner.height || inner.bottom + inner.height > outer.bottom)
    box.scrollTop += inner.top - outer.top - outer.height / 2;
  if (inner.left < outer.left || inner.right > outer.right)
    box.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
}

/** A drawn diagram that follows the timeline. Its arrows' labels can be picked. */
export function Diagram({ viewer, svg, eventIds }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [heads, setHeads] = useState<readonly Head[]>([]);
  const current = viewer.rewound.value ? lastAtOrBefore(eventIds, viewer.cursor.value, (id) => id) : null;

  useLayoutEffect(() => {
    const drawing = root.current?.querySelector('svg');
    if (!drawing) return;
    drawing.setAttribute('style', `width:${drawing.viewBox.baseVal.width * SCALE}px`);
    setHeads(headsOf(drawing));
  }, [svg]);

  useLayoutEffect(() => {
    const labels = labelsIn(root.current);
    const events = viewer.events.value;
    for (const [index, label] of labels.entries()) {
      const event = events[eventIds[index] - events[0].id];
      if (event) label.dataset.process = viewer.palette.value(event.process);
      label.classList.toggle('panel-future', current !== null && index > current);
      label.classList.toggle('sequence-current', index === current);
    }
    const box = root.current?.closest('.sequence');
    if (current !== null && labels[current] && box) centre(labels[current], box);
  }, [svg, current, eventIds]);

  const onClick = ({ target }: MouseEvent): void => {
    const id = eventIds[labelsIn(root.current).findIndex((label) => label.contains(target as Node))];
    if (id !== undefined) viewer.seek(id);
  };
  return (
    <div class="sequence-sheet" aria-hidden="true" onClick={onClick}>
      <div class="sequence-heads">
        {heads.map(({ name, left }) => (
          <span key={left} style={{ left: `${left}px` }}>
            {name}
          </span>
        ))}
      </div>
      <div ref={root} class="sequence-drawing" dangerouslySetInnerHTML={{ __html: svg }} />
    </div>
  );
}
