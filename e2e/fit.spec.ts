import { LANGUAGES } from '../core/common/text.ts';
import { Cell } from './support/cell.ts';
import { misfits, WINDOWS } from './support/fit.ts';
import { pagesIn } from './support/site.ts';
import { expect, test } from './support/test.ts';
import { manyTurns, runShared } from './support/trace.ts';

const NOISY = `import { Activity, Button, Device, EditText, expect, LinearLayout } from 'android';
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const crash = new Button({ id: 'crash', text: 'Crash', onClick: () => { throw new Error('${'long '.repeat(200)}'); } });
    this.setContentView(new LinearLayout({ children: [crash, new EditText({ id: 'note' })] }));
  }
}
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.tap('crash');
phone.launch(Main);
phone.rotate(90);
for (let line = 0; line < 100; line++) console.log('${'wide'.repeat(40)}');
expect(1).toBe(2);`;

for (const [name, options] of Object.entries(WINDOWS)) {
  test.describe(`on a ${name}`, () => {
    test.use({ ...options, reducedMotion: 'reduce' });

    test.describe('as it is built', () => {
      test.use({ javaScriptEnabled: false });

      test('every cell of the book fits under the header', async ({ page }) => {
        test.slow();
        let count = 0;
        for (const path of LANGUAGES.flatMap(pagesIn)) {
          if (!(await (await page.request.get(`/${path}`)).text()).includes('data-playground')) continue;
          await page.goto(`/${path}`);
          const cells = page.locator('[data-playground]');
          count += await cells.count();
          expect.soft(await cells.evaluateAll(misfits), path).toEqual([]);
        }
        expect(count).toBeGreaterThan(100);
      });
    });

    test('a cell fits with a crash, a failure and output, whatever is open', async ({ page }) => {
      const cell = await runShared(page, NOISY, { model: 'tablet' });
      await expect(cell.alert).toBeVisible();
      const fits = async (what) => expect.soft(await cell.root.evaluateAll(misfits), what).toEqual([]);
      for (const tab of await cell.root.getByRole('tab').all()) {
        await tab.click();
        await expect(cell.root.getByText('Loading…')).toHaveCount(0);
        await fits(await tab.innerText());
      }
      await cell.button('More').click();
      await fits('More');
      await page.keyboard.press('Escape');
      await cell.option('Compare');
      await expect(cell.root.locator('.compare')).toBeVisible();
      await fits('Compare');
    });

    test('warnings leave five lines of code in view', async ({ page }) => {
      const cell = await runShared(page, manyTurns(1) + '\nconsole.log([Main.class].size);'.repeat(4));
      await expect(cell.root.locator('.cell-warnings p').first()).toBeVisible();
      expect(await cell.root.evaluateAll(misfits)).toEqual([]);
      const lines = await cell.root
        .locator('.code-listing')
        .evaluate((code) => code.clientHeight / Number.parseFloat(getComputedStyle(code).lineHeight));
      expect(lines).toBeGreaterThanOrEqual(5);
    });

    test('one press fills the window and keeps the state, and Escape goes back', async ({
      page,
      problems,
    }) => {
      const cell = await Cell.first(page, '/one-rotation/');
      await cell.root.evaluate((root) => root.scrollIntoView());
      await cell.button('Rotate left').click();
      await cell.expectRotation(90);
      for (const name of ['Player#1.onPause', 'Player#2.onResume'])
        await expect(cell.root.getByRole('option', { name })).toBeInViewport({ ratio: 1 });
      await cell.button('Expand').hover();
      const before = await cell.root.boundingBox();

      await cell.button('Expand').click();
      await expect.poll(() => cell.root.boundingBox()).toEqual({ x: 0, y: 0, ...options.viewport });
      expect(await cell.root.evaluateAll(misfits)).toEqual([]);
      await expect(cell.root.getByRole('option', { name: 'Player#2.onResume' })).toBeInViewport();
      await cell.button('Rotate right').click();
      await cell.button('More').click();
      await page.keyboard.press('Escape');
      await cell.button('Leave the full window').focus();

      await page.keyboard.press('Escape');
      await expect.poll(() => cell.root.boundingBox()).toEqual(before);
      await expect(cell.root.getByRole('option', { name: 'Player#3.onResume' })).toBeInViewport();
      await expect(page.locator('header').first()).not.toHaveAttribute('inert');
      expect(problems).toEqual([]);
    });
  });
}
