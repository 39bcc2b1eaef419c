import type { DeviceAction } from '@core/scenario/protocol.ts';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { ActionHandler } from '../surface.ts';
import { type Handle, moved, type Reach, reachAfterKey } from './handle.ts';
import { latestOnly } from './latest-only.ts';

/** Turns a movement on the page, in pixels, into one on the display, in dp. */
export type ToDp = (x: number, y: number) => Reach;

interface Drag {
  readonly pointer: number;
  readonly x: number;
  readonly y: number;
  readonly from: Reach;
  readonly toDp: ToDp;
}

export interface HandleInput {
  /** Where the reader has put the handle, which the device may have yet to reach. */
  readonly reach: Reach;
  readonly dragging: boolean;
  readonly pointer: JSX.DOMAttributes<HTMLDivElement>;
  onKeyDown(event: KeyboardEvent): void;
}

/** `onGrab` is called as a drag begins, and says how the picture lies on the page. */
export function useHandle(handle: Handle, act: ActionHandler | null, onGrab: () => ToDp): HandleInput {
  const [, redraw] = useState({});
  // Events can come faster than renders, so they read these and not the state of the last render.
  const now = useRef({ act, wanted: null as Reach | null, drag: null as Drag | null }).current;
  now.act = act;
  const change = (fields: Partial<typeof now>): void => {
    Object.assign(now, fields);
    redraw({});
  };
  const send = useMemo(
    () =>
      latestOnly<DeviceAction>(
        (action) => now.act?.(action),
        () => change({ wanted: null }),
      ),
    [],
  );
  const reach = (): Reach => now.wanted ?? handle.reach;
  const moveTo = (wanted: Reach): void => {
    if (!act || (wanted.width === reach().width && wanted.height === reach().height)) return;
    change({ wanted });
    send(handle.actionAt(wanted));
  };
  const release = ({ pointerId }: PointerEvent): void => {
    if (pointerId === now.drag?.pointer) change({ drag: null });
  };

  return {
    reach: reach(),
    dragging: now.drag !== null,
    pointer: {
      onPointerDown: (event) => {
        if (!act || event.button !== 0) return;
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
        const { pointerId: pointer, clientX: x, clientY: y } = event;
        change({ drag: { pointer, x, y, from: reach(), toDp: onGrab() } });
      },
      onPointerMove: ({ pointerId, clientX, clientY }) => {
        const { drag } = now;
        if (pointerId === drag?.pointer)
          moveTo(moved(handle, drag.from, drag.toDp(clientX - drag.x, clientY - drag.y)));
      },
      onPointerUp: release,
      onPointerCancel: release,
    },
    onKeyDown: (event) => {
      const wanted = reachAfterKey(handle, reach(), event.key, event.shiftKey);
      if (!wanted || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      moveTo(wanted);
    },
  };
}
