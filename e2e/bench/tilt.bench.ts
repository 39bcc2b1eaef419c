import type { Page } from '@playwright/test';
import { liveHeap } from '../support/heap.ts';
import { EmulatedPhone } from '../support/sensors.ts';
import { expect, PHONE, test } from '../support/test.ts';

test.use(PHONE);

async function startTilting(page: Page, path: string): Promise<EmulatedPhone> {
  const phone = await EmulatedPhone.of(page);
  await page.goto(path);
  await phone.hold(0);
  await page.getByRole('button', { name: 'Use device tilt' }).first().click();
  await expect(page.locator('[data-tilting]')).toBeVisible();
  await page.waitForLoadState('networkidle');
  return phone;
}

for (const path of ['/tilt/', '/one-rotation/']) {
  test(`tilting ${path} with the CPU slowed four times`, async ({ page }) => {
    const phone = await startTilting(page, path);
    await phone.slowCpu(4);
    await page.waitForTimeout(1000);
    const longTasks = await page.evaluateHandle(() => {
      const durations: number[] = [];
      new PerformanceObserver((list) => {
        durations.push(...list.getEntries().map(({ duration }) => Math.round(duration)));
      }).observe({ type: 'longtask' });
      return durations;
    });

    const targets = [90, 0, -90, 0, 90, 0, -90, 0];
    for (const [index, target] of targets.entries()) {
      const from = targets[index - 1] ?? 0;
      for (let step = 1; step <= 40; step++) {
        await phone.hold(
          from + (target - from) * Math.min(1, step / 12) + Math.sin(step),
          20 + Math.cos(step),
        );
        await page.waitForTimeout(30);
      }
      await expect(page.locator('[data-tilting]')).toHaveAttribute(
        'data-rotation',
        `${(target + 360) % 360}`,
      );
    }
    const tasks = await longTasks.jsonValue();
    console.log(`${path}: ${targets.length} turns; tasks over 50 ms: ${tasks.join(', ') || 'none'}`);
    expect(tasks).toEqual([]);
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

for (const [name, turnEvery, allowedMb] of [
  ['held in an unsteady hand', 0, 1],
  ['turned every ten seconds', 10_000, 12],
] as const) {
  test(`memory over ten simulated minutes, ${name}`, async ({ page, browser }) => {
    await startTilting(page, '/tilt/');
    await page.evaluate(hurryWithAnUnsteadyHand, turnEvery);
    const heapAfter = async (minutes: number): Promise<{ page: number; workers: number }> => {
      const end = (await page.evaluate(() => performance.now())) + minutes * 60_000;
      await expect
        .poll(() => page.evaluate(() => performance.now()), { timeout: 500_000 })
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
