import { expect, WindowOrientationListener } from 'android';

type Api = 10 | 22 | 34;

/** What is reported while the device is held still, with the display at `current`. */
function reports(api: Api, current: 0 | 1, angle: number, tilt = 0): number[] {
  const listener = new WindowOrientationListener({ api });
  listener.setCurrentRotation(current);
  const [a, t] = [angle, tilt].map((degrees) => (degrees * Math.PI) / 180);
  const x = 9.81 * Math.cos(t) * Math.sin(a);
  const y = 9.81 * Math.cos(t) * Math.cos(a);
  return Array.from({ length: 40 }, (_, i) =>
    listener.onSensorChanged(i * 66, x, y, 9.81 * Math.sin(t)),
  ).filter((rotation) => rotation !== null);
}

for (const api of [22, 34] as const) {
  expect(reports(api, 0, 66)).toEqual([]);
  expect(reports(api, 0, 67)).toEqual([1]);
  expect(reports(api, 1, 24)).toEqual([]);
  expect(reports(api, 1, 23)).toEqual([0]);
  expect(reports(api, 0, 90, 65)).toEqual([1]);
  expect(reports(api, 0, 90, 66)).toEqual([]);
  expect(reports(api, 1, 0, 70)).toEqual([0]);
  expect(reports(api, 1, 0, 71)).toEqual([]);
  expect(reports(api, 0, 180, 60)).toEqual([2]);
  expect(reports(api, 0, 180, 61)).toEqual([]);
  expect(reports(api, 0, 90, -25)).toEqual([1]);
  expect(reports(api, 0, 90, -26)).toEqual([]);
  expect(reports(api, 0, 180)).toEqual([2]);
}
expect(reports(10, 0, 59)).toEqual([]);
expect(reports(10, 0, 61)).toEqual([1]);
