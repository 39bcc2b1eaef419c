import { expectAccessible } from './support/axe.ts';
import { cellOf } from './support/cell.ts';
import { expect, test } from './support/test.ts';

test('a window is resized by pointer and by keys, and its relaunch can be rewound to', async ({
  page,
  problems,
}) => {
  await page.goto('/multi-window/');
  const cell = cellOf(page, 'multi-window/thresholds');
  const corner = cell.root.getByRole('slider', { name: /^Window size/ });
  const notice = cell.button('Browser recreated');
  await cell.view('next').getByRole('button').click();
  await expect(cell.view('next')).toHaveText('Page 2');

  await corner.press('ArrowRight');
  await expect(corner).toHaveAttribute('aria-valuetext', '610 × 400 dp');
  await expect(cell.view('next')).toHaveText('Page 2');
  await corner.press('ArrowLeft');
  await corner.press('Shift+ArrowLeft');
  await expect(notice).toContainText('at 599 × 400');
  await expect(cell.view('next')).toHaveText('Page 1');

  await notice.click();
  await expect(cell.root.getByRole('group', { name: 'Why' })).toContainText('screenSize');
  await expect(corner).toBeDisabled();
  await cell.button('Return to now').click();

  await cell.button('Split screen').click();
  const divider = cell.root.getByRole('separator', { name: 'Split-screen divider' });
  await expect(divider).toHaveAttribute('aria-valuenow', '640');
  await cell.root.locator('.phone-title').click();
  await expect(cell.button('Focus Browser')).toHaveAttribute('aria-pressed', 'true');
  const { x, y, width, height } = await divider.boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 200, y, { steps: 10 });
  await page.mouse.up();
  await expect(divider).toHaveAttribute('aria-valuetext', '220 × 800 dp, 1050 × 800 dp');
  await expect(notice).toBeVisible();

  await cell.button('Other views and tools').click();
  await cell.root.getByRole('tab', { name: 'State' }).click();
  const row = cell.root
    .getByRole('table', { name: 'Configuration tree' })
    .getByRole('row', { name: /^Browser/ });
  await expect(row.getByRole('cell').first()).toHaveText(/220, from task \d/);
  await expect(row.getByRole('cell').nth(1)).toHaveText(/800, from display/);
  await expectAccessible(page, ['[data-playground]:has(.resize-notice button)']);
  expect(problems).toEqual([]);
});
