import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/test.ts';

test('an exported file brings the work into another browser', async ({ page, problems }) => {
  await page.goto('/your-work/');
  const work = page.locator('[data-your-work]');
  const picker = work.getByLabel('Import a file');
  await picker.setInputFiles('site/common/storage/fixtures/work-version-1.json');
  await expect(work).toContainText('In this browser: 2 solved exercises and 3 drafts.');
  await expect(page.locator('.sidebar-content a[href="/clinic/"] .progress-mark')).toBeVisible();
  await work.getByText('Another version').click();
  await expectAccessible(page, ['[data-your-work]']);

  const download = page.waitForEvent('download');
  await work.getByRole('button', { name: 'Export to a file' }).click();
  const file = await download;
  expect(file.suggestedFilename()).toMatch(/^relaunch-work-[\d-]+\.json$/);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await picker.setInputFiles(await file.path());
  await expect(work.getByRole('status')).toContainText('Imported 2 solved exercises and 3 drafts.');
  await work.getByRole('link', { name: 'playground/counter' }).click();
  await expect(page.getByRole('log', { name: 'Console output' })).toHaveText('<b> 2');
  expect(problems).toEqual([]);
});
