import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, PHONE, test } from './support/test.ts';

const COOKBOOK = readFileSync(
  new URL('../core/diagnose/manifest/fixtures/cookbook.xml', import.meta.url),
  'utf8',
);
const file = (buffer: Buffer) => ({ name: 'AndroidManifest.xml', mimeType: 'text/xml', buffer });

test('a picked manifest is judged, and a verdict opens in the playground', async ({ page, problems }) => {
  const uploads: string[] = [];
  page.on('request', (request) => request.method() !== 'GET' && uploads.push(request.url()));
  await page.goto('/manifest/');
  const checker = page.locator('[data-manifest-checker]');
  await checker.getByLabel('Choose a file').setInputFiles(file(Buffer.from(`\uFEFF${COOKBOOK}`, 'utf16le')));
  await expect(checker.getByRole('status')).toContainText('4 activities, 4 findings. Target SDK 37, assumed');
  await expect(checker.getByText('android:screenOrientation="unspecified"')).toBeVisible();

  const rotation = checker
    .getByRole('row', { name: /^Scanner/ })
    .getByRole('button')
    .first();
  await expect(rotation).toHaveText('unaffected');
  await checker.getByLabel('Device').selectOption('tablet');
  await expect(rotation).toHaveText('relaunch');
  await rotation.click();
  await expect(checker.getByText('A screen of 600dp or more ignores')).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).include('[data-manifest-checker]').analyze();
  expect(violations).toEqual([]);

  const opened = page.context().waitForEvent('page');
  await checker.getByRole('link', { name: 'Open in the playground' }).click();
  const playground = (await opened).locator('[data-playground]');
  await playground.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(playground).toContainText('Scanner#2');
  expect([uploads, problems]).toEqual([[], []]);
});

test('an APK is judged in the browser, in groups', async ({ page, problems }) => {
  await page.goto('/manifest/');
  const checker = page.locator('[data-manifest-checker]');
  await checker
    .getByLabel('Choose a file')
    .setInputFiles('node_modules/android-apidemos/apks/ApiDemos-debug.apk');
  await expect(checker.getByRole('status')).toContainText(/331 activities.*Target SDK 33, from the manifest/);
  await checker
    .getByRole('button', { name: /^\d+ activities$/ })
    .first()
    .click();
  await expect(checker.getByRole('row', { name: /HelloWorld/ })).toContainText('relaunch');
  expect(problems).toEqual([]);
});

test.describe('on a phone, in Chinese', () => {
  test.use(PHONE);

  test('bad files are explained, and the file’s text stays text', async ({ page, problems }) => {
    await page.goto('/zh-cn/manifest/');
    const checker = page.locator('[data-manifest-checker]');
    const field = checker.getByLabel('AndroidManifest.xml');
    await field.fill('<manifest>\n<application>\n</manifest>');
    await expect(checker.getByRole('alert')).toContainText('第 3 行');
    await checker.getByLabel('选择文件').setInputFiles(file(Buffer.from([3, 0, 8, 0])));
    await expect(checker.getByRole('alert')).toContainText('二进制');
    await expect(field).toHaveValue(/<application>/);

    const snippet = `<activity android:name="&lt;b>${'Long'.repeat(30)}&lt;/b>" />`;
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'AndroidManifest.xml'));
      return transfer;
    }, snippet);
    await field.dispatchEvent('drop', { dataTransfer });
    await expect(checker.locator('tbody th')).toHaveText(/^<b>Long.*<\/b>$/);
    await expect(checker.getByRole('alert')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    expect(problems).toEqual([]);
  });
});
