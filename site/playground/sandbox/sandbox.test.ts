import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Session } from '../../../core/scenario/runner/session.ts';
import { BUSY, FINISHED, READY } from './protocol.ts';
import { Sandbox } from './sandbox.ts';

const job = { file: 'a.ts', code: "import { Device } from 'android'; new Device().rotate(90);" };
const report = new Session(job).run();

let slowdown = 1;

/** A sandbox whose Worker sends each message after its delay. */
function sandboxSending(...timed) {
  const terminate = vi.fn();
  const later = (delay, data) => setTimeout(() => port.onmessage({ data }), delay);
  const port = { postMessage: () => timed.map(([delay, data]) => later(delay, data)) };
  later(5000, READY);
  return {
    sandbox: new Sandbox(
      async () => ({ port, terminate }),
      () => slowdown,
    ),
    terminate,
  };
}

async function answerOf(sandbox) {
  const answer = sandbox.ask({ type: 'run', job });
  await vi.runAllTimersAsync();
  return answer;
}

beforeEach(() => {
  vi.useFakeTimers();
  slowdown = 1;
});
afterEach(() => vi.useRealTimers());

test('starting up and copying the report do not count against the 2 seconds', async () => {
  const { sandbox } = sandboxSending([1990, FINISHED], [6000, report]);
  expect(await answerOf(sandbox)).toBe(report);
  expect(sandbox.alive).toBe(true);
});

test('sharing names changes nothing that a report says', async () => {
  const { sandbox } = sandboxSending([0, FINISHED], [0, structuredClone(report)]);
  expect(await answerOf(sandbox)).toEqual(structuredClone(report));
});

test('a run past 2 seconds is stopped', async () => {
  const { sandbox, terminate } = sandboxSending([2100, FINISHED], [2100, report]);
  expect((await answerOf(sandbox)).failure).toMatchObject({
    kind: 'limit',
    text: { en: expect.stringContaining('2 seconds') },
  });
  expect(terminate).toHaveBeenCalled();
  expect(sandbox.alive).toBe(false);
});

test.each([
  [2, 3900, undefined],
  [2, 4200, 'limit'],
  [50, 6200, 'limit'],
])('on a machine that is %d times slower, a run of %d ms fails with %s', async (times, ms, kind) => {
  slowdown = times;
  const { sandbox } = sandboxSending([ms, FINISHED], [ms, report]);
  expect((await answerOf(sandbox)).failure?.kind).toBe(kind);
});

test('a Worker that finds the machine busy is given more time', async () => {
  const { sandbox } = sandboxSending([1400, BUSY], [4200, FINISHED], [4200, report]);
  expect(await answerOf(sandbox)).toBe(report);
});

describe('a warm-up', () => {
  async function requestsOf(msEach, askAfter) {
    const requests = [];
    const send = (delay, data) => setTimeout(() => port.onmessage({ data }), delay);
    const port = {
      postMessage({ type }) {
        requests.push(type);
        for (const data of [FINISHED, type === 'run' ? report : null]) send(msEach, data);
      },
    };
    send(0, READY);
    const sandbox = new Sandbox(async () => ({ port, terminate() {} }));
    sandbox.warmUp(job);
    await vi.advanceTimersByTimeAsync(askAfter);
    expect(await answerOf(sandbox)).toBe(report);
    return requests;
  }

  test('gives way to a run', async () => {
    expect(await requestsOf(10, 15)).toEqual(['warmUp', 'warmUp', 'run']);
  });

  test('is a few rounds of a short scenario, and one of a long one', async () => {
    expect(await requestsOf(10, 5000)).toHaveLength(12 + 1);
    expect(await requestsOf(1400, 5000)).toEqual(['warmUp', 'run']);
  });
});

test('a simulator that cannot be fetched is a failure, not a rejection', async () => {
  const sandbox = new Sandbox(() => Promise.reject(new Error('offline')));
  expect((await answerOf(sandbox)).failure.text.en).toMatch(/could not be loaded/);
});

test.each([
  ['no devices', (reply) => delete reply.devices],
  ['a vast sparse list', (reply) => (reply.output = new Array(2 ** 32 - 1))],
  ['an unknown level', ({ devices: [device] }) => (device.api = 23)],
  ['a gap in the ids', ({ devices: [device] }) => device.events.splice(1, 1)],
  ['an event that is its own parent', ({ devices: [{ events }] }) => (events[1].parent = 1)],
  ['an object as a class name', ({ devices: [{ events }] }) => (events[0].className = { type: 'img' })],
  ['an object as a detail', ({ devices: [{ events }] }) => (events[0].details = { a: {} })],
  ['a state with no display', ({ devices: [device] }) => (device.state = { ...device.state, display: null })],
  ['a failure with no words', (reply) => (reply.failure = { kind: 'limit', file: null, line: null })],
])('a reply with %s is refused', async (_, spoil) => {
  const reply = structuredClone(report);
  spoil(reply);
  const { sandbox } = sandboxSending([0, FINISHED], [0, reply]);
  expect((await answerOf(sandbox)).failure.text.en).toMatch(/could not be read/);
});
