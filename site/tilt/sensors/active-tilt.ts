import { signal } from '@preact/signals';

/** The real sensor is driving a cell. */
export interface Tilt {
  readonly cell: HTMLElement;
  /** How far the page is turned against the reader's phone, or `null` if the screen is not in their hand. */
  readonly heldAngle: number | null;
}

export const activeTilt = signal<Tilt | null>(null);

export function tiltOf(cell: HTMLElement | null): Tilt | null {
  const tilt = activeTilt.value;
  return tilt?.cell === cell ? tilt : null;
}

let stopCurrent: (() => void) | null = null;

/** Stops whatever is moving a simulated device: the real sensor, the lab's controls or a replay. */
export function stopTilting(): void {
  const stop = stopCurrent;
  stopCurrent = null;
  stop?.();
}

/** One source moves a device at a time, on the whole page. `stop` is called once, when this one must end. */
export function startTilting(stop: () => void): void {
  stopTilting();
  stopCurrent = stop;
}
