import { wrap } from '@core/android/sensor/geometry.ts';

/** Whether the screen being read is itself the thing that is tilted. */
export const isHandheld = (): boolean => matchMedia('(pointer: coarse)').matches;

/**
 * How far the browser has turned the page against the device, counter-clockwise. The old property comes
 * first, because some versions of Safari give the new one the opposite sign.
 */
export function pageAngle(): number {
  const { orientation } = window as { orientation?: number };
  return wrap(orientation ?? screen.orientation?.angle ?? 0);
}

/** Calls `listener` whenever the page may have turned, a half turn included, until `signal` aborts. */
export function onPageTurn(listener: () => void, signal: AbortSignal): void {
  screen.orientation?.addEventListener('change', listener, { signal });
  window.addEventListener('orientationchange', listener, { signal });
}

/** Calls `listener` when the page changes width. Toolbars and keyboards change only its height. */
export function onReflow(listener: () => void, signal: AbortSignal): void {
  let width = window.innerWidth;
  const onResize = (): void => {
    if (window.innerWidth !== width) listener();
    width = window.innerWidth;
  };
  window.addEventListener('resize', onResize, { signal });
}

export function showCell(cell: HTMLElement): void {
  cell.scrollIntoView({ block: isHandheld() ? 'start' : 'nearest', behavior: 'instant' });
}

/** Turning a phone reflows the text above a cell and carries it off. This keeps the one being read. */
export function keepInView(cell: HTMLElement, signal: AbortSignal): void {
  let central = false;
  const middle = new IntersectionObserver(
    (entries) => {
      central = entries[entries.length - 1].isIntersecting;
    },
    { rootMargin: '-49% 0px' },
  );
  middle.observe(cell);
  signal.addEventListener('abort', () => middle.disconnect());
  onReflow(() => {
    if (!central || !isHandheld() || 'tilting' in cell.dataset) return;
    const typing = cell.querySelector(':is(input, textarea, [contenteditable]):focus');
    if (typing) typing.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    else showCell(cell);
  }, signal);
}
