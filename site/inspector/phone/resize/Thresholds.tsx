import type { Bounds } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import { percent } from '../geometry.ts';
import type { Axis, Threshold } from './handle.ts';

/** The share of the screen that a label needs along each axis. */
const LABEL_ROOM = { width: 0.11, height: 0.06 };
const LABEL_ROWS = 2;

/** How far across `frame` a place on the display is. */
export function shareOf(at: number, axis: Axis, frame: Bounds): number {
  return (at - (axis === 'width' ? frame.left : frame.top)) / frame[axis];
}

/** A line at each size threshold. A label takes the first row with room for it, those that relaunch first. */
export function Thresholds({
  thresholds,
  frame,
}: {
  thresholds: readonly Threshold[];
  frame: Bounds;
}): JSX.Element {
  const rows = Array.from({ length: LABEL_ROWS }, (): Record<Axis, number[]> => ({ width: [], height: [] }));
  const inOrder = thresholds.toSorted((a, b) => Number(b.relaunches) - Number(a.relaunches));
  return (
    <>
      {inOrder.map(({ mark, at, after, relaunches }, index) => {
        const axis = mark.axis === 'width' ? 'width' : 'height';
        const share = shareOf(at, axis, frame);
        const middle = share + (LABEL_ROOM[axis] / 2) * (after ? 1 : -1);
        const row = rows.findIndex((taken) =>
          taken[axis].every((other) => Math.abs(other - middle) >= LABEL_ROOM[axis]),
        );
        rows[row]?.[axis].push(middle);
        return (
          <div
            key={index}
            class="resize-line resize-threshold"
            data-axis={axis}
            data-after={after}
            data-relaunches={relaunches}
            style={{ '--at': percent(share), '--row': row }}
            aria-hidden="true"
          >
            {row >= 0 && <span title={shortName(mark.changed)}>{shortName(mark.size)}</span>}
          </div>
        );
      })}
    </>
  );
}
