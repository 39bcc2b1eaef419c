import type { Browser, BrowserContextOptions, Page } from '@playwright/test';

type Figures = Record<string, number>;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
export const round = (value: number): number => Number(value.toPrecision(3));

/** Takes each measure in turn, in a browser context of its own, and returns the medians of their fields. */
export async function interleave(
  browser: Browser,
  rounds: number,
  measures: readonly ((page: Page) => Promise<Figures>)[],
  options: BrowserContextOptions = {},
): Promise<Figures[]> {
  const samples: Figures[][] = measures.map(() => []);
  for (let turn = 0; turn < rounds; turn++) {
    for (const [index, measure] of measures.entries()) {
      const page = await browser.newPage(options);
      await page.waitForTimeout(300); // The new window's own start-up is not the page's.
      samples[index].push(await measure(page));
      await page.close();
    }
  }
  const medians = (all: Figures[]): [string, number][] =>
    Object.keys(all[0]).map((field) => [field, round(median(all.map((one) => one[field])))]);
  return samples.map((all) => Object.fromEntries(medians(all)));
}
