import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Stream } from './stream.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function streamOf(read, delay = 0) {
  const steps = [];
  const stream = new Stream(read, async ({ samples }) => {
    steps.push(samples.at(-1)[0]);
    if (delay) await new Promise((done) => setTimeout(done, delay));
  });
  return { stream, steps };
}

test('one reading is sent again and again, and simulated time keeps pace', async () => {
  const { steps } = streamOf(() => [0, 9.81, 0]);
  await vi.advanceTimersByTimeAsync(66 * 30);
  expect(steps).toEqual(Array(31).fill(66));
});

test('a slow device gets no backlog', async () => {
  const { steps } = streamOf(() => [0, 9.81, 0], 1000);
  await vi.advanceTimersByTimeAsync(3500);
  expect(steps).toEqual([66, 200, 200, 200]);
});

test('stopping lets the device finish its turn, once', async () => {
  const { stream, steps } = streamOf(() => [0, 9.81, 0]);
  stream.stop();
  stream.stop();
  await vi.advanceTimersByTimeAsync(1000);
  expect(steps).toEqual([66, 1500]);
});

test('it ends with its readings', async () => {
  const { stream, steps } = streamOf((elapsed) => (elapsed < 100 ? [0, 9.81, 0] : null));
  await vi.advanceTimersByTimeAsync(1000);
  stream.stop();
  expect(steps).toEqual([66, 66]);
});
