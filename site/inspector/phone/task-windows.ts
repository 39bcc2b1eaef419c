import type { Bounds, Picture, WindowingMode, WindowSnapshot } from '@core/trace/snapshot.ts';
import { clipTo } from './geometry.ts';

const MOST_WINDOWS = 24;

/** What shows of one task. */
export interface TaskWindows {
  readonly id: number;
  readonly mode: WindowingMode;
  /** The part of the display between the system bars, and the part of that which the task takes up. */
  readonly frame: Bounds;
  readonly area: Bounds;
  /** Its place in the stack, from 0 at the bottom. */
  readonly layer: number;
  /** Bottom first, and never empty. */
  readonly windows: readonly WindowSnapshot[];
  /** It shows only through a full-screen task above it, which takes its touches. */
  readonly covered: boolean;
}

const isShown = ({ visible, task }: WindowSnapshot): boolean => visible && task !== null;
const isOpaque = ({ type, translucent }: WindowSnapshot): boolean => type !== 'dialog' && !translucent;
const fillsDisplay = ({ mode }: WindowSnapshot): boolean => mode === 'fullscreen';

function fromLast(
  windows: readonly WindowSnapshot[],
  hides: (window: WindowSnapshot) => boolean,
): WindowSnapshot[] {
  return windows.slice(Math.max(windows.findLastIndex(hides), 0));
}

/** Whether a task on screen is in split screen, a free-form window or picture-in-picture. */
export function isWindowed({ windows }: Picture): boolean {
  return windows.some((window) => isShown(window) && !fillsDisplay(window));
}

/** The tasks that can be seen, bottom first. */
export function tasksOnScreen(picture: Picture): TaskWindows[] {
  const hidesAll = (window: WindowSnapshot): boolean => fillsDisplay(window) && isOpaque(window);
  const shown = fromLast(picture.windows.filter(isShown), hidesAll).slice(-MOST_WINDOWS);
  const ids = [...new Set(shown.map(({ task }) => task))];
  const topFullscreen = ids.indexOf(shown.findLast(fillsDisplay)?.task ?? null);
  return ids.map((id, layer) => {
    const own = shown.filter(({ task }) => task === id);
    const windows = fromLast(own, isOpaque);
    const [{ mode, bounds, letterbox, fixedRotation }] = windows;
    // The display's frame is still the old rotation's.
    const frame = (fixedRotation !== null && letterbox) || picture.stableFrame;
    const area = clipTo(letterbox ?? bounds ?? frame, frame);
    return { id: Number(id), mode, frame, area, layer, windows, covered: layer < topFullscreen };
  });
}
