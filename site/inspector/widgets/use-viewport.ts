import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

/** What a list shows, in rows and fractions of one. */
export interface Viewport {
  readonly top: number;
  readonly rows: number;
}

interface Aim {
  readonly count: number;
  /** The row to show: at the top, unless it is selected. */
  readonly anchor: number;
  readonly isSelected: boolean;
}

/** A list's line height is the height of its rows. */
const rowPixels = (list: HTMLElement): number => Number.parseFloat(getComputedStyle(list).lineHeight);

/** Follows a step with as little scrolling as leaves a row to spare, and centres after a jump. */
function topToShow({ top, rows }: Viewport, row: number): number {
  const nearest = Math.min(Math.max(top, row + 2 - rows), row - 1);
  return Math.abs(nearest - top) > 2 ? row - (rows - 1) / 2 : nearest;
}

function aimed(viewport: Viewport, { count, anchor, isSelected }: Aim): Viewport {
  const top = isSelected ? topToShow(viewport, anchor) : anchor;
  return { top: Math.max(0, Math.min(top, count - viewport.rows)), rows: viewport.rows };
}

/**
 * Keeps the anchor in view, and returns the viewport (`null` until mounted) with a handler for scrolling.
 * A jump is worked out before drawing, so that the rows are drawn and laid out only once.
 */
export function useViewport(box: RefObject<HTMLElement>, aim: Aim): [Viewport | null, () => void] {
  const viewport = useRef<Viewport | null>(null);
  /** Where the rows have been drawn for, until the list has scrolled there. */
  const owed = useRef<Viewport | null>(null);
  const [, redraw] = useState<Viewport>();

  const measure = (): void => {
    if (!box.current || owed.current) return;
    const [old, height] = [viewport.current, rowPixels(box.current)];
    const now = { top: box.current.scrollTop / height, rows: box.current.clientHeight / height };
    viewport.current = now;
    if (!old || Math.round(old.top) !== Math.round(now.top) || old.rows !== now.rows) redraw(now);
  };
  const target = useMemo(() => {
    viewport.current &&= aimed(viewport.current, aim);
    return viewport.current;
  }, [aim.anchor, aim.isSelected, viewport.current === null]);

  // Scrolling now would force a layout into the task that drew the rows. A new observer always reports,
  // once the browser has laid them out and before it paints.
  useLayoutEffect(() => {
    const list = box.current;
    if (!list || !target) return measure();
    owed.current = target;
    const observer = new ResizeObserver(() => {
      if (owed.current) list.scrollTop = owed.current.top * rowPixels(list);
      owed.current = null;
      measure();
    });
    observer.observe(list);
    return () => observer.disconnect();
  }, [target]);

  return [viewport.current, measure];
}
