import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { requestAccessEarly } from './access.ts';
import { stopTilting, tiltOf } from './active-tilt.ts';
import { DeviceTilt } from './device-tilt.ts';

beforeEach(() => {
  vi.useFakeTimers();
  const window = Object.assign(new EventTarget(), { isSecureContext: true, DeviceOrientationEvent: {} });
  const globals = {
    window,
    document: new EventTarget(),
    screen: {},
    matchMedia: () => ({ matches: true }),
    requestAnimationFrame: () => {},
    IntersectionObserver: class {
      observe() {}
      disconnect() {}
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
});

afterEach(() => {
  stopTilting();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function cell() {
  const root = { dataset: {} };
  const perform = vi.fn(async () => {});
  return { root, perform, tilt: new DeviceTilt(() => root, perform) };
}

const send = (beta) =>
  window.dispatchEvent(Object.assign(new Event('deviceorientation'), { beta, gamma: 0 }));

test('only one cell listens at a time', async () => {
  const [first, second] = [cell(), cell()];
  await first.tilt.start();
  send(90);
  await second.tilt.start();
  first.perform.mockClear();
  send(80);
  await vi.advanceTimersByTimeAsync(500);
  expect([first.tilt.status.value, second.tilt.status.value]).toEqual(['off', 'on']);
  expect([tiltOf(first.root), tiltOf(second.root)?.heldAngle]).toEqual([null, 0]);
  expect(first.perform).not.toHaveBeenCalled();
  expect(second.perform).toHaveBeenCalledTimes(8);
});

test('silence means no sensor, until one answers after all', async () => {
  const { tilt } = cell();
  await tilt.start();
  await vi.advanceTimersByTimeAsync(3000);
  expect(tilt.status.value).toBe('absent');
  send(90);
  expect(tilt.status.value).toBe('on');
});

function feel(y) {
  const accelerationIncludingGravity = { x: 0, y, z: 0 };
  window.dispatchEvent(Object.assign(new Event('devicemotion'), { accelerationIncludingGravity }));
}

const upOf = (perform) => new Set(perform.mock.calls.map(([{ samples }]) => Math.round(samples[0][2])));

test('no sample is upside down when iOS sends its negated motion before any angles', async () => {
  const { tilt, perform } = cell();
  await tilt.start();
  for (let frame = 0; frame < 100; frame++) {
    feel(-9.8);
    if (frame > 10) send(90);
    await vi.advanceTimersByTimeAsync(16);
  }
  expect(upOf(perform)).toEqual(new Set([10]));
});

test('a device that gives motion but no angles still tilts', async () => {
  const { tilt, perform } = cell();
  await tilt.start();
  feel(9.8);
  await vi.advanceTimersByTimeAsync(3000);
  expect([tilt.status.value, upOf(perform)]).toEqual(['on', new Set([10])]);
});

test.each([
  ['granted', 'on'],
  ['denied', 'denied'],
])('taps that are replayed while the prompt is up wait for its answer: %s', async (answer, status) => {
  const { tilt } = cell();
  const prompt = Promise.withResolvers();
  window.DeviceOrientationEvent.requestPermission = vi
    .fn()
    .mockReturnValueOnce(prompt.promise)
    .mockRejectedValue(new DOMException('No gesture', 'NotAllowedError'));
  requestAccessEarly();
  const replays = [tilt.start(), tilt.start()];
  await vi.advanceTimersByTimeAsync(10_000);
  expect(tilt.status.value).toBe('waiting');
  prompt.resolve(answer);
  await Promise.all(replays);
  send(90);
  expect(tilt.status.value).toBe(status);
});

test('a prompt that is answered after the reader has given up starts nothing', async () => {
  const { tilt, perform } = cell();
  window.DeviceOrientationEvent.requestPermission = async () => 'granted';
  const starting = tilt.start();
  tilt.stop();
  await starting;
  send(90);
  expect(tilt.status.value).toBe('off');
  expect(perform).not.toHaveBeenCalled();
});

test.each([
  ['denied', {}],
  ['blocked', { self: 1, top: 2, frameElement: null }],
])('a prompt that fails counts as %s', async (status, place) => {
  const { tilt } = cell();
  Object.assign(window, place).DeviceOrientationEvent.requestPermission = () => Promise.reject(new Error());
  await tilt.start();
  expect(tilt.status.value).toBe(status);
});
