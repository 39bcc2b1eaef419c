import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Needs, Viewer } from './viewer.ts';

let issued = 0;

/** An id that is unique on the page. Cells are rendered apart on the server, so it exists only once mounted. */
export function usePageId(): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => setId(`panel-${++issued}`), []);
  return id;
}

const everyReport: Needs = () => true;

/** A viewer for one part of a cell, which takes its turn with the others while a sensor streams. */
export function usePartViewer(cellViewer: Viewer, needs: Needs = everyReport): Viewer {
  const partViewer = useMemo(() => new Viewer(cellViewer), [cellViewer]);
  useLayoutEffect(() => partViewer.follow(cellViewer, needs), [partViewer, needs]);
  return partViewer;
}

/**
 * Keys for the items drawn, from `first` up to `end`. An item that stays keeps its element. After a jump
 * the new items take over the old elements, which is far cheaper than making and styling new ones.
 */
export function useRecycledKeys(first: number, end: number): (index: number) => number {
  const drawn = useRef({ first, end, shift: 0 });
  const last = drawn.current;
  const jumped = first >= last.end || end <= last.first;
  const shift = jumped ? last.shift + first - last.first : last.shift;
  drawn.current = { first, end, shift };
  return (index) => index - shift;
}

/** Calls `load` once it is `wanted`. The result is `null` until then, and `'failed'` without a network. */
export function useLoaded<T>(load: () => Promise<T>, wanted: boolean, ready: T | null): T | null | 'failed' {
  const [loaded, setLoaded] = useState<T | null | 'failed'>(null);
  useEffect(() => {
    if (wanted && !ready) load().then(setLoaded, () => setLoaded('failed'));
  }, [wanted]);
  return ready ?? loaded;
}
