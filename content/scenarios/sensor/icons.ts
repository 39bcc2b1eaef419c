import { expect } from 'android';

/** Which way the icons face next: 0, 90, 180 or 270. */
export function nextFacing(facing: number, angle: number): number {
  if (angle < 0) return facing; // lying flat
  const nearest = (Math.round(angle / 90) * 90) % 360;
  return nearest;
}

let facing = 0;
for (const angle of [10, 43, 47, 44, 48, 42, 46]) {
  facing = nextFacing(facing, angle);
  console.log(`held at ${angle}°, icons at ${facing}°`);
}
expect(facing).toBe(0);
