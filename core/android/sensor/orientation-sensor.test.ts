import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Kernel } from '../os/kernel.ts';
import { OsProcess, runOn } from '../os/thread.ts';
import { record, within } from '../os/tracing.ts';
import { factsFor } from '../platform/facts.ts';
import { LEVELS } from '../platform/levels.ts';
import { gravityAt, OrientationSensor } from './orientation-sensor.ts';
import { WindowOrientationListener } from './window-orientation-listener.ts';

/** An enabled sensor under a display that follows every proposal. */
function rig(api, { allow180 = false } = {}) {
  const kernel = new Kernel(api);
  const thread = new OsProcess(kernel, 'system_server', factsFor(api)).main;
  const reports = [];
  const sensor = new OrientationSensor(thread, (rotation) => {
    reports.push([kernel.now, rotation]);
    sensor.setCurrentRotation(rotation);
  });
  kernel.trace.start({ sensor: () => sensor.snapshot(), display() {}, system() {}, apps() {} });
  sensor.setAllow180Rotation(allow180);
  sensor.enable();
  const turn = (degrees, tilt = 0) => {
    kernel.runUntilIdle();
    reports.length = 0;
    sensor.hold(gravityAt(degrees, tilt));
    kernel.runUntilIdle();
    return reports.map(([, rotation]) => rotation * 90);
  };
  return { kernel, thread, sensor, reports, turn };
}

describe.each(LEVELS)('API %i', (api) => {
  test('a quarter turn is proposed once, in a few events that all hang from its cause', () => {
    const { kernel, thread, sensor } = rig(api);
    kernel.runUntilIdle();
    const cause = record(thread, 'action', 'rotate', { className: 'Device', method: 'rotate' }, null, {});
    runOn(thread, () => within(thread, cause, () => sensor.hold(gravityAt(90))));
    kernel.runUntilIdle();

    const events = kernel.trace.events(cause.id + 1);
    expect(events.length).toBeLessThanOrEqual(20);
    expect(new Set(events.filter(({ kind }) => kind === 'message').map(({ parent }) => parent))).toEqual(
      new Set([cause.id]),
    );
    expect(events.filter(({ details }) => details.outcome === 'propose')).toEqual([events.at(-1)]);
    expect(sensor.proposedRotation).toBe(1);
  });

  test.each([0, 150, 60_000])('a half turn after %i ms never proposes the quarter between', (rest) => {
    for (const path of [
      [90, 270, 90],
      [270, 90, 270],
    ]) {
      const { kernel, turn } = rig(api);
      for (const degrees of path) {
        expect(turn(degrees)).toEqual([degrees]);
        kernel.runFor(rest);
      }
    }
    const { kernel, turn } = rig(api, { allow180: true });
    for (const degrees of [180, 0, 180]) {
      expect(turn(degrees)).toEqual([degrees]);
      kernel.runFor(rest);
    }
  });

  test('switched off, it proposes nothing, and catches up when switched on', () => {
    const { kernel, sensor, turn } = rig(api);
    sensor.disable();
    expect(turn(270)).toEqual([]);
    expect(sensor.snapshot()).toMatchObject({ listening: false, bodyAngle: 270, reading: null });
    expect(sensor.proposedRotation).toBeNull();
    sensor.enable();
    kernel.runUntilIdle();
    expect(sensor.proposedRotation).toBe(3);
  });

  test('lying flat, it has no proposal and the body keeps its angle', () => {
    const { sensor, turn } = rig(api);
    turn(90);
    turn(200, 89);
    expect(sensor.proposedRotation).toBeNull();
    expect(sensor.snapshot().bodyAngle).toBe(90);
  });

  test('the tremor and drift of a hand leave no events', () => {
    const { kernel, sensor, turn } = rig(api);
    turn(0, 0);
    const before = kernel.trace.nextId;
    for (let i = 0; i < 500; i++) {
      sensor.hold(gravityAt(4 * Math.sin(i) + 15 * Math.sin(i / 40), 20 - 20 * Math.cos(i / 50)));
      kernel.runFor(66);
    }
    expect(kernel.trace.nextId).toBe(before);
  });

  test('resting changes nothing: it reports what a judge that never stopped would, when it would', async () => {
    const pose = fc.record({
      angle: fc.integer({ min: 0, max: 359 }),
      tilt: fc.constantFrom(-45.2, -20.2, 5.2, 30.2, 62.2, 72.2, 88.2),
      ms: fc.constantFrom(70, 300, 700, 1200, 2500, 20_000),
    });
    const agrees = (poses) => {
      const { kernel, sensor, reports } = rig(api);
      const listener = new WindowOrientationListener({ api });
      const period = factsFor(api).sensorPeriod;
      const expected = [];
      let time = period;
      for (const { angle, tilt, ms } of poses) {
        const gravity = gravityAt(angle + 0.2, tilt);
        sensor.hold(gravity);
        kernel.runFor(ms);
        for (; time <= kernel.now; time += period) {
          const rotation = listener.onSensorChanged(time, ...gravity);
          if (rotation === null) continue;
          expected.push([time, rotation]);
          listener.setCurrentRotation(rotation);
        }
      }
      expect(reports).toEqual(expected);
    };
    await fc.assert(fc.property(fc.array(pose, { minLength: 2, maxLength: 8 }), agrees), {
      seed: 5,
      numRuns: 150,
    });
  });
});

test('API 10 has no sector for upside down, so a device held that way ends in landscape', () => {
  expect(rig(10).turn(180)).toEqual([90]);
});

test('a resting sensor wakes when the display moves the hysteresis gaps', () => {
  const { kernel, sensor, reports, turn } = rig(34);
  expect(turn(55)).toEqual([]);
  kernel.runFor(5000);
  sensor.setCurrentRotation(3);
  kernel.runUntilIdle();
  expect(reports.map(([, rotation]) => rotation)).toEqual([1]);
});
