import { LANGUAGES } from '../core/common/text.ts';
import { expectDiagramsDrawn, pagesIn } from './support/site.ts';
import { expect, PHONE, test } from './support/test.ts';

/** In the page, before any scroll. An observer has reported by the second frame. */
async function diagramsStartedOutOfView() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const started = document.querySelectorAll('[data-diagram]:not([data-diagram=waiting])');
  return [...started].filter((figure) => figure.getBoundingClientRect().top > innerHeight).length;
}

test.describe('on the narrowest phone', () => {
  test.use(PHONE);

  // One tab reads the whole book, so that scripts are fetched and compiled once.
  for (const lang of LANGUAGES) {
    test(`every page in ${lang} loads cleanly, fits, and draws its diagrams`, async ({ page, problems }) => {
      test.slow();
      for (const path of pagesIn(lang)) {
        const response = await page.goto(`/${path}`);
        expect.soft(response?.status(), path).toBe(200);
        expect.soft(await page.evaluate(diagramsStartedOutOfView), path).toBe(0);
        await expectDiagramsDrawn(page);
        const seen = await page.evaluate(() => ({
          lang: document.documentElement.lang.toLowerCase(),
          width: document.documentElement.scrollWidth,
          titles: document.querySelectorAll('h1').length,
        }));
        expect.soft(seen, path).toEqual({ lang, width: PHONE.viewport.width, titles: 1 });
        expect.soft(problems.splice(0), path).toEqual([]);
      }
    });
  }
});

test.describe('a diagram on a phone', () => {
  test.use(PHONE);

  test('fits, moves nothing as it is drawn, and follows the theme out of sight', async ({ page }) => {
    await page.goto('/one-rotation/');
    const figure = page.locator('[data-diagram]').first();
    const reserved = await figure.evaluate((element) => {
      element.scrollIntoView();
      return element.getBoundingClientRect().height;
    });
    const ink = () => figure.locator('svg').evaluate((svg) => getComputedStyle(svg).fill);
    const light = await ink();
    expect((await figure.boundingBox())?.height).toBeCloseTo(reserved, 0);
    expect(
      await figure
        .getByRole('img')
        .first()
        .evaluate((box) => box.scrollWidth - box.clientWidth),
    ).toBe(0);
    await page.evaluate(() => scrollTo(0, 0));
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(ink).not.toBe(light);
  });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a diagram can be read as text', async ({ page }) => {
    await page.goto('/one-rotation/');
    const figure = page.locator('[data-diagram]').first();
    await figure.getByText('Diagram as text').click();
    await expect(figure.locator('pre')).toBeVisible();
  });
});
