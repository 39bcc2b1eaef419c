import { expect, WindowOrientationListener } from 'android';

const listener = new WindowOrientationListener({ api: 34 });
for (let ms = -660; ms < 0; ms += 66) {
  listener.onSensorChanged(ms, 0, 9.81, 0); // upright
}

let reportedAt = null;
for (let ms = 0; ms < 500; ms += 66) {
  const report = listener.onSensorChanged(ms, 9.81, 0, 0); // on its side
  if (report !== null) reportedAt = ms;

  const { angle, withheld } = listener.reading ?? {};
  const verdict = report === null ? withheld : `propose ${report * 90}°`;
  console.log(`${ms} ms: sees ${angle}°, ${verdict ?? 'no news'}`);
}
expect(reportedAt).toBe(330);
