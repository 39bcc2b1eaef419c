import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { between, plain } from '../viewer/untrusted.ts';
import { strings } from './strings.ts';
import type { ViewProps } from './surface.ts';
import { useRoundTrip } from './use-round-trip.ts';
import { Words } from './Words.tsx';

const ROW_EM = 2;
const DP_PER_EM = 24;
const LAZY_ROW_EM = 56 / DP_PER_EM;
const TALLEST_SCREEN_ROWS = 16;
const ROWS_DRAWN = 48;
const ROWS_ABOVE = 12;
const FARTHEST = 1_000_000;
const PAUSE_MS = 100;

interface Props extends ViewProps {
  /** The height of one unit of `view.scroll`, in em. */
  readonly unit: number;
  readonly children: (position: number) => ComponentChildren;
}

/** Scrolls natively, tells the device where the reader stopped, and follows the device otherwise. */
function Scroller({ view, surface, unit, children }: Props): JSX.Element {
  const target = between(view.scroll, 0, FARTHEST);
  const box = useRef<HTMLElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout> | null>(null);
  const placedAt = useRef(0);
  const latestKey = useRef(view.key);
  latestKey.current = view.key;
  const [position, setPosition] = useState<number | null>(null);
  const trip = useRoundTrip(surface.act);
  const pixels = (element: HTMLElement): number =>
    unit * Number.parseFloat(getComputedStyle(element).fontSize);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element || timer.current || trip.waiting()) return;
    setPosition(target);
    if (Math.round(element.scrollTop / pixels(element)) !== target)
      element.scrollTop = target * pixels(element);
    placedAt.current = element.scrollTop;
  });
  useLayoutEffect(() => () => clearTimeout(timer.current ?? undefined), []);

  const onScroll = ({ currentTarget: element }: { currentTarget: HTMLElement }): void => {
    if (element.scrollTop === placedAt.current && !timer.current) return;
    const reached = Math.round(element.scrollTop / pixels(element));
    clearTimeout(timer.current ?? undefined);
    timer.current = setTimeout(() => {
      timer.current = null;
      // A relaunch during the pause has replaced the view that was scrolled.
      if (latestKey.current === view.key) trip.send({ type: 'scroll', key: view.key, position: reached });
    }, PAUSE_MS);
    setPosition(reached);
  };

  // Until a script can scroll it, the content is shifted instead.
  const shift = position === null ? { marginTop: `${-target * unit}em` } : undefined;
  return (
    <section
      ref={box}
      class="phone-scroller"
      data-locked={!surface.act}
      tabIndex={surface.still ? undefined : 0}
      aria-label={plain(view.id) || strings.scroller[surface.lang]}
      onScroll={onScroll}
    >
      <div style={shift}>{children(position ?? target)}</div>
    </section>
  );
}

export function ScrollingGroup({
  children,
  ...props
}: ViewProps & { children: ComponentChildren }): JSX.Element {
  return (
    <Scroller {...props} unit={1 / DP_PER_EM}>
      {() => <div class="phone-group">{children}</div>}
    </Scroller>
  );
}

/** A lazy list has drawn only the rows in sight. Empty space stands for the others. */
export function ScrollingRows({ rows, ...props }: ViewProps & { rows: readonly JSX.Element[] }): JSX.Element {
  const first = between(props.view.scroll, 0, FARTHEST);
  const count = Math.max(
    between(props.view.rowCount, 0, FARTHEST),
    first > 0 ? first + TALLEST_SCREEN_ROWS : 0,
  );
  const style = { minHeight: `${(count - first) * LAZY_ROW_EM}em`, marginTop: `${first * LAZY_ROW_EM}em` };
  return (
    <Scroller {...props} unit={LAZY_ROW_EM}>
      {() => (
        <div style={{ display: 'flow-root' }}>
          <div style={style}>
            {rows.map((row, index) => (
              <div key={first + index} class="phone-lazy-row">
                {row}
              </div>
            ))}
          </div>
        </div>
      )}
    </Scroller>
  );
}

/** Like Android's own list, it draws only the rows near those in view. */
export function ScrollingList({ view, surface }: ViewProps): JSX.Element {
  const items = view.items ?? [];
  const rows = (position: number): JSX.Element => {
    const first = Math.max(0, position - ROWS_ABOVE);
    return (
      <div
        class="phone-rows"
        style={{ height: `${items.length * ROW_EM}em`, paddingTop: `${first * ROW_EM}em` }}
      >
        {items.slice(first, first + ROWS_DRAWN).map((item, index) => (
          <Words key={first + index} class="phone-row" text={item} surface={surface} />
        ))}
      </div>
    );
  };
  return (
    <Scroller view={view} surface={surface} unit={ROW_EM}>
      {rows}
    </Scroller>
  );
}
