import type { Bounds, WindowingMode } from '../../trace/snapshot.ts';

export type { Bounds, WindowingMode };

export function sameBounds(a: Bounds | undefined, b: Bounds | undefined): boolean {
  if (!a || !b) return a === b;
  return a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
}

export function intersect(a: Bounds, b: Bounds): Bounds {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const width = Math.min(a.left + a.width, b.left + b.width) - left;
  return { left, top, width, height: Math.min(a.top + a.height, b.top + b.height) - top };
}

export function centredIn(frame: Bounds, width: number, height: number): Bounds {
  const left = frame.left + Math.floor((frame.width - width) / 2);
  return { left, top: frame.top + Math.floor((frame.height - height) / 2), width, height };
}

export function inMultiWindowMode(mode: WindowingMode | undefined): boolean {
  return mode !== undefined && mode !== 'fullscreen';
}

/** A floating window has its own size, wherever the system bars are. */
export function isFloating(mode: WindowingMode | undefined): boolean {
  return mode === 'freeform' || mode === 'pinned';
}
