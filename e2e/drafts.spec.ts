import { Cell } from './support/cell.ts';
import { expect, test } from './support/test.ts';

test.use({ hasTouch: true });

const printing = (word) => `import { Device } from 'android';\nconsole.log('${word}', new Device().api);`;

test('a draft outlasts the page, in both languages, and a shared link leaves it alone', async ({
  page,
  problems,
}) => {
  const cell = await Cell.first(page, '/playground/');
  await cell.run(printing('shared'));
  await cell.root.getByRole('combobox', { name: 'Android version' }).selectOption('22');
  await cell.button('Share').click();
  const link = await cell.root.getByRole('textbox', { name: /link/i }).inputValue();
  await cell.run(printing('draft'));

  await page.goto('/zh-cn/playground/');
  await expect(cell.root.getByRole('log')).toHaveText('draft 37');
  await expect(cell.root.getByText('已修改')).toBeVisible();

  await page.goto(link);
  await expect(cell.root).toContainText('came from a shared link');
  await expect(cell.button('Rotate left')).toBeDisabled();
  await expect(cell.console).toHaveCount(0);
  await cell.run();
  await expect(cell.console).toHaveText('shared 22');
  await cell.run(printing('tinkered'));

  await page.goto(link.slice(0, -9));
  await expect(cell.alert).toContainText('cut off');

  await page.goto('/playground/');
  await expect(cell.console).toHaveText('draft 37');
  await cell.root.getByRole('navigation', { name: 'Examples' }).getByRole('link').last().click();
  await expect(cell.root.getByText('Edited')).toHaveCount(0);
  await page.goBack();
  await cell.button('Reset').click();
  await expect(cell.view('label')).toHaveText('1');
  await cell.button('Undo').click();
  await expect(cell.console).toHaveText('draft 37');
  expect(problems).toEqual([]);
});

test('damaged, full and blocked storage each get their message, and the cell works', async ({ page }) => {
  const cell = await Cell.first(page, '/playground/');
  await page.evaluate(() => localStorage.setItem('relaunch:draft:playground:playground/counter', '{"vers'));
  await page.reload();
  await expect(cell.root).toContainText('is damaged');

  await page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await cell.run(printing('one'));
  await expect(cell.root).toContainText('storage is full');
  await expect(cell.console).toHaveText('one 37');

  await page.evaluate(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await cell.run(printing('two'));
  await expect(cell.root).toContainText('blocked storage');
  await expect(cell.console).toHaveText('two 37');
});
