import type { Browser, Page } from '@playwright/test';
import { Cell } from '../support/cell.ts';
import { liveHeap } from '../support/heap.ts';
import { EmulatedPhone } from '../support/sensors.ts';
import { expect, PHONE, test } from '../support/test.ts';
import { manyTurns, openPanel, TURNS_TO_FILL } from '../support/trace.ts';

test.use(PHONE);

const PANELS = ['Callbacks', 'Calls', 'Sequence', 'State', 'Logcat'];
const TARGETS = [90, 0, -90, 0, 90, 0, -90, 0];

async function open(page: Page, path: string): Promise<EmulatedPhone> {
  const phone = await EmulatedPhone.of(page);
  await page.goto(path);
  await phone.hold(0);
  return phone;
}

/** Gives the lab a draft whose turns fill the trace, as more than an hour of tilting would. */
async function fillTrace(page: Page): Promise<void> {
  const draft = JSON.stringify({ version: 1, code: manyTurns(TURNS_TO_FILL) });
  await page.addInitScript((value) => {
    if (window === top) localStorage.setItem('relaunch:draft:tilt:tilt/lab', value);
  }, draft);
}

async function startTilting(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Use device tilt' }).first().tap();
  await expect(page.locator('[data-tilting]')).toBeVisible();
  await expect(page.locator('[data-tilting][aria-busy=false]:not(:has([data-asleep]))')).toBeVisible();
}

async function showPanel(cell: Cell, name: string): Promise<void> {
  await cell.button('Other views').tap();
  await expect(await openPanel(cell, name)).not.toContainText('Loading…');
}

/** Turns the phone as a hand would, and holds it there. */
async function turn(page: Page, phone: EmulatedPhone, from: number, to: number): Promise<void> {
  for (let step = 1; step <= 40; step++) {
    await phone.hold(from + (to - from) * Math.min(1, step / 12) + Math.sin(step), 20 + Math.cos(step));
    await page.waitForTimeout(30);
  }
}

/**
 * The page's tasks during `body`, with the CPU slowed. Time on the CPU includes the slowing, but not
 * the time for which other programs had the core: a wide gap between the two means a busy machine.
 */
async function slowedTasks(browser: Browser, page: Page, phone: EmulatedPhone, body: () => Promise<void>) {
  await phone.slowCpu(4);
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await page.waitForTimeout(1000);
  await page.evaluate(() => void performance.mark('begin'));
  await body();
  const { traceEvents } = JSON.parse(`${await browser.stopTracing()}`);
  await phone.slowCpu(1);
  const begin = traceEvents.find(({ name }) => name === 'begin');
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts, dur }) =>
      name.endsWith('RunTask') && pid === begin.pid && tid === begin.tid && ts > begin.ts && dur,
  );
  const longest = (field) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000);
  const long = (field) => tasks.filter((task) => task[field] > 50_000).length;
  return {
    tasks: tasks.length,
    'over 50 ms on the CPU': long('tdur'),
    'longest on the CPU, ms': longest('tdur'),
    'over 50 ms by the clock': long('dur'),
    'longest by the clock, ms': longest('dur'),
  };
}

for (const { name, path, full } of [
  { name: 'the lab', path: '/tilt/', full: false },
  { name: 'a chapter', path: '/one-rotation/', full: false },
  { name: 'the lab with its trace full', path: '/tilt/', full: true },
]) {
  test(`tilting ${name} with the CPU slowed four times`, async ({ page, browser }) => {
    if (full) await fillTrace(page);
    const phone = await open(page, path);
    if (full) await expect(page.getByText(/events were dropped/)).toBeVisible();
    const off = await slowedTasks(browser, page, phone, () => turn(page, phone, 90, 0));
    await startTilting(page);
    const cell = new Cell(page.locator('[data-tilting]'));
    const on = {};
    for (const panel of PANELS) {
      await showPanel(cell, panel);
      on[panel] = await slowedTasks(browser, page, phone, async () => {
        for (const [index, target] of TARGETS.entries()) {
          await turn(page, phone, TARGETS[index - 1] ?? 0, target);
          await cell.expectRotation((target + 360) % 360);
        }
      });
    }
    console.log(
      `Tasks in ${name}, over ${TARGETS.length} turns with each panel open (goal: none over 50 ms)`,
    );
    console.table({ 'tilt off, 1 turn': off, ...on });
    for (const panel of PANELS) {
      expect.soft(on[panel].tasks, panel).toBeGreaterThan(0);
      // Collecting garbage around a full trace can take longer by itself, so that case is only reported.
      if (!full) expect.soft(on[panel]['over 50 ms on the CPU'], panel).toBe(0);
    }
  });
}

/**
 * Runs in the page. Short waits are skipped and added to its clock, so that every step of the stream is
 * made but none is waited for. At each, a hand that trembles and drifts sends a reading.
 */
function hurryWithAnUnsteadyHand(turnEvery: number): void {
  const [realNow, realTimeout] = [performance.now.bind(performance), window.setTimeout];
  let skipped = 0;
  performance.now = () => realNow() + skipped;
  const hurried = (run: () => void, delay = 0): number => {
    if (delay > 66) return realTimeout(run, delay);
    skipped += Math.max(0, delay);
    const time = performance.now();
    const landscape = turnEvery > 0 && Math.floor(time / turnEvery) % 2 === 1;
    const sway = 2 * Math.sin(time / 40) + 10 * Math.sin(time / 3000);
    const angles = landscape ? { beta: sway, gamma: -70 } : { beta: 60 + sway, gamma: sway };
    dispatchEvent(new DeviceOrientationEvent('deviceorientation', angles));
    return realTimeout(run, 0);
  };
  Object.assign(window, { setTimeout: hurried });
}

for (const { name, turnEvery, full, allowedMb } of [
  { name: 'held in an unsteady hand', turnEvery: 0, full: false, allowedMb: 1 },
  { name: 'turned every ten seconds, as the trace fills', turnEvery: 10_000, full: false, allowedMb: 8 },
  { name: 'turned every ten seconds, with the trace full', turnEvery: 10_000, full: true, allowedMb: 3 },
]) {
  test(`memory over ten simulated minutes, ${name}`, async ({ page, browser }) => {
    if (full) await fillTrace(page);
    await open(page, '/tilt/');
    await startTilting(page);
    await page.evaluate(hurryWithAnUnsteadyHand, turnEvery);
    const heapAfter = async (minutes: number): Promise<{ page: number; workers: number }> => {
      const end = (await page.evaluate(() => performance.now())) + minutes * 60_000;
      await expect
        .poll(() => page.evaluate(() => performance.now()), { timeout: 500_000, intervals: [200] })
        .toBeGreaterThan(end);
      return { page: await liveHeap(browser, 'page'), workers: await liveHeap(browser, 'worker') };
    };
    const [warm, halfway, end] = [await heapAfter(1), await heapAfter(5), await heapAfter(5)];
    console.log(`Heap in MB, ${name}:`);
    console.table({ 'warmed up': warm, '5 minutes on': halfway, '10 minutes on': end });
    expect(warm.workers).toBeGreaterThan(0);
    expect(end.page + end.workers - warm.page - warm.workers).toBeLessThan(allowedMb);
  });
}
