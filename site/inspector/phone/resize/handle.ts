import type { DeviceAction } from '@core/scenario/protocol.ts';
import type { Bounds, Divider, ResizeMark, Snapshot, TaskSnapshot } from '@core/trace/snapshot.ts';
import { between, entry } from '../../viewer/untrusted.ts';

export type Axis = ResizeMark['axis'];

/** How far a handle is from its origin along each axis, in dp. */
export type Reach = Readonly<Record<Axis, number>>;

/** A size threshold, as the handle meets it. */
export interface Threshold {
  readonly mark: ResizeMark;
  /** Where the handle crosses it, in dp from the display's edge. */
  readonly at: number;
  /** Whether it is of the window after the handle: the second half of a split screen. */
  readonly after: boolean;
  /** Whether crossing it from the present size relaunches the activity. */
  readonly relaunches: boolean;
}

/** What the reader drags to resize the windows in front: the divider, or a free-form window's corner. */
export interface Handle {
  readonly kind: 'divider' | 'corner';
  /** The axis of its value. A corner moves along the other one too. */
  readonly axis: Axis;
  readonly origin: Reach;
  readonly reach: Reach;
  readonly least: Reach;
  readonly most: Reach;
  /** The bounds of the tasks that it resizes, top or left first. */
  readonly windows: readonly Bounds[];
  readonly thresholds: readonly Threshold[];
  actionAt(reach: Reach): DeviceAction;
}

type Resizable = TaskSnapshot & { readonly bounds: Bounds };

const MOST_MARKS = 24;
const STEP_DP = 10;
const ARROWS: Readonly<Record<string, Reach>> = {
  ArrowLeft: { width: -1, height: 0 },
  ArrowRight: { width: 1, height: 0 },
  ArrowUp: { width: 0, height: -1 },
  ArrowDown: { width: 0, height: 1 },
};

export const sizeText = ({ width, height }: Reach): string => `${Number(width)} × ${Number(height)}`;

function thresholdsOf(task: Resizable, place: (mark: ResizeMark) => number, after = false): Threshold[] {
  return task.marks.slice(0, MOST_MARKS).map((mark) => {
    const relaunches = task.bounds[mark.axis] < mark.size ? mark.relaunchesGrowing : mark.relaunchesShrinking;
    return { mark, at: place(mark), after, relaunches };
  });
}

function dividerHandle({ bounds, sideBySide, fraction, least }: Divider, tasks: Resizable[]): Handle {
  const [axis, edge] = sideBySide ? (['width', 'left'] as const) : (['height', 'top'] as const);
  const length = Math.round((bounds[edge] + bounds[axis] / 2) / fraction);
  const reachAt = (share: number): Reach => ({ width: 0, height: 0, [axis]: Math.round(share * length) });
  const halves = [0, 1].flatMap(
    (side) => tasks.find((task) => Number(task.bounds[edge] > bounds[edge]) === side) ?? [],
  );
  return {
    kind: 'divider',
    axis,
    origin: reachAt(0),
    reach: reachAt(fraction),
    least: reachAt(least),
    most: reachAt(1 - least),
    windows: halves.map((task) => task.bounds),
    thresholds: halves.flatMap((task, side) =>
      thresholdsOf(task, ({ divider }) => (divider ?? 0) * length, side === 1),
    ),
    actionAt: (reach) => ({ type: 'moveDivider', fraction: reach[axis] / length }),
  };
}

function cornerHandle(task: Resizable, { display }: Snapshot): Handle {
  const origin = { width: task.bounds.left, height: task.bounds.top };
  return {
    kind: 'corner',
    axis: 'width',
    origin,
    reach: task.bounds,
    least: { width: display.minTaskSize, height: display.minTaskSize },
    most: display.picture.stableFrame,
    windows: [task.bounds],
    thresholds: thresholdsOf(task, ({ axis, size }) => origin[axis] + size),
    actionAt: ({ width, height }) => ({ type: 'freeform', widthDp: width, heightDp: height }),
  };
}

/** The handle of the task in front, if it has one and the screen can be touched. */
export function handleOf(state: Snapshot): Handle | null {
  const { display, system } = state;
  if (!display.screenOn || display.cover || system.screenLock === 'locked') return null;
  const front = system.tasks.find(({ mode }) => mode !== 'pinned');
  const tasks = system.tasks.filter((task): task is Resizable => task.mode === front?.mode && !!task.bounds);
  if (front?.mode === 'freeform' && tasks[0]) return cornerHandle(tasks[0], state);
  const { divider } = display.picture;
  return front?.mode === 'split' && divider ? dividerHandle(divider, tasks) : null;
}

/** Where a handle ends up when it is moved from `from`, in whole dp. */
export function moved({ least, most }: Handle, from: Reach, by: Reach): Reach {
  const along = (axis: Axis): number => between(Math.round(from[axis] + by[axis]), least[axis], most[axis]);
  return { width: along('width'), height: along('height') };
}

/** Arrows move by 10 dp, or by 1 with Shift. The divider takes either pair, as the picture may lie on its side. */
export function reachAfterKey(handle: Handle, from: Reach, key: string, shift: boolean): Reach | null {
  if (key === 'Home' || key === 'End') return key === 'Home' ? handle.least : handle.most;
  const arrow = entry(ARROWS, key);
  if (!arrow) return null;
  const step = (axis: Axis): number =>
    (handle.kind === 'divider' ? arrow.width + arrow.height : arrow[axis]) * (shift ? 1 : STEP_DP);
  return moved(handle, from, { width: step('width'), height: step('height') });
}
