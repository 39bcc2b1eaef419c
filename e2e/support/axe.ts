import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './test.ts';

/** Audits these parts of the page in both themes. The legacy mode opens no tab of its own, and is quicker. */
export async function expectAccessible(page: Page, parts: readonly string[], name = ''): Promise<void> {
  for (const theme of ['light', 'dark']) {
    await page.evaluate((chosen) => document.documentElement.setAttribute('data-theme', chosen), theme);
    const axe = new AxeBuilder({ page }).setLegacyMode();
    for (const part of parts) axe.include(part);
    const { violations } = await axe.options({ iframes: false, resultTypes: ['violations'] }).analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(serious, `${name} ${theme}`).toEqual([]);
  }
}
