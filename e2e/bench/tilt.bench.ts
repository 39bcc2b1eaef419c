import type { Page } from '@playwright/test';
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
