import { rounded } from '@core/android/sensor/geometry.ts';

/** The point `radius` from the origin, `degrees` clockwise from the top. */
export function pointAt(degrees: number, radius: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [rounded(radius * Math.sin(radians), 1), rounded(-radius * Math.cos(radians), 1)];
}

/** An SVG path along a circle about the origin, clockwise from `from` to `to`. */
export function arc(from: number, to: number, radius: number): string {
  return `M${pointAt(from, radius)}A${radius},${radius} 0 ${to - from > 180 ? 1 : 0} 1 ${pointAt(to, radius)}`;
}
