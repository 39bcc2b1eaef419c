import { gzipSync } from 'node:zlib';
import { packImports } from '../site/playground/build/imports.ts';
import { expectAccessible } from './support/axe.ts';
import { Cell, scenarioFile } from './support/cell.ts';
import { scriptsUpToLoad } from './support/site.ts';
import { expect, PHONE, test } from './support/test.ts';

const CHAPTER = '/saved-state/';
const CONTRACT = ['Edit', 'Run', 'Reset', 'Rotate left', 'Rotate right', 'Use device tilt'];

const SAVE = `
  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    out.putInt('count', this.count);
  }`;

test('a counter loses its value on rotation, until the reader saves it in Monaco', async ({
  page,
  problems,
}) => {
  const workers = [];
  page.on('request', (request) => /ts\.worker/.test(request.url()) && workers.push(request.url()));
  const cell = await Cell.first(page, CHAPTER);
  const countThenTurn = async () => {
    const before = await cell.view('label').innerText();
    await cell.view('add').getByRole('button').click();
    await expect(cell.view('label')).not.toHaveText(before);
    const counted = await cell.view('label').innerText();
    const turned = (await cell.root.getAttribute('data-rotation')) === '0';
    await cell.button(turned ? 'Rotate left' : 'Rotate right').click();
    await cell.expectRotation(turned ? 90 : 0);
    return counted;
  };
  await countThenTurn();
  await expect(cell.view('label')).toHaveText('0');
  expect(workers).toEqual([]);

  await expect(cell.root.locator('.code-line:visible').first()).toContainText('extends Activity');
  await cell.root.locator('.code-line', { hasText: 'extends Activity' }).click();
  await expect(cell.editor).toBeFocused({ timeout: 60_000 });
  await cell.openMonaco();
  await cell.paste(SAVE);
  await expect(cell.root.locator('.view-lines')).toContainText('putInt');
  await expect(cell.root.locator('.view-lines')).not.toContainText('import');
  await expect(cell.button('Imports and script')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(cell.root.getByText(/expectations? holds?/)).toBeVisible();
  await expect(cell.view('label')).toHaveText(await countThenTurn());
  await expect(cell.alert).toHaveCount(0);

  await test.step('a callback of the reader’s marks its line', async () => {
    await cell.root.getByRole('tabpanel').getByText('onSaveInstanceState').last().click();
    await expect(cell.root.locator('.monaco-editor .code-current')).toBeVisible();
  });

  await test.step('Monaco knows the simulator’s types', async () => {
    await cell.openEditor();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('phone.rotate(45);\nphone.setNi');
    await expect(page.locator('.suggest-widget')).toContainText('setNightMode', { timeout: 60_000 });
    await page.keyboard.press('Escape');
    await expect(cell.root.locator('.squiggly-error')).toHaveCount(2);
    await cell.root.locator('.view-line').getByText('rotate').last().hover();
    await expect(page.locator('.monaco-hover:visible')).toContainText('right edge up');
    expect(workers).toHaveLength(1);
  });

  await test.step('Escape leaves the editor', async () => {
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    await expect(cell.button('Run')).toBeFocused();
  });
  expect(problems).toEqual([]);
});

test('a chapter opens light and still, and keeps what was done before its scripts came', async ({
  page,
  problems,
}) => {
  const network = Promise.withResolvers();
  await page.route(/mount|sandbox/, (route) => network.promise.then(() => route.continue()));
  await page.addInitScript(() => {
    window.shifted = 0;
    new PerformanceObserver((list) => {
      const inContent = ({ node }) => document.querySelector('main')?.contains(node);
      for (const shift of list.getEntries()) if (shift.sources.some(inContent)) window.shifted += shift.value;
    }).observe({ type: 'layout-shift', buffered: true });
  });
  const cell = await Cell.first(page, '/one-rotation/');
  const scripts = (await scriptsUpToLoad(page)).map(async (url) => (await page.request.get(url)).body());
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeLessThanOrEqual(70_000);
  expect(await page.evaluate(() => window.shifted)).toBe(0);
  for (const name of CONTRACT) await expect(cell.button(name)).toHaveCount(1);

  const size = await cell.root.boundingBox();
  await cell.button('Rotate right').click();
  await cell.button('Rotate left').click();
  await cell.button('Rotate left').press('Enter');
  await cell.button('Other views').click();
  network.resolve();
  await cell.expectRotation(90);
  await expect(cell.root.getByRole('tab').last()).toHaveText('Logcat');
  expect((await cell.root.boundingBox()).height).toBe(size.height);
  expect(problems).toEqual([]);
});

test('pickers, Compare and the More menu work by keyboard, with no serious axe violation', async ({
  page,
  problems,
}) => {
  const cell = await Cell.first(page, '/playground/');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await cell.root.getByRole('combobox', { name: 'Android version' }).selectOption('22');
  await cell.root.getByRole('combobox', { name: 'Device model' }).selectOption('foldable');
  await cell.button('More').press('Enter');
  await cell.button('Unfold').press('Enter');
  await expect(cell.root.getByRole('button', { name: 'Fold', exact: true })).toBeFocused();
  await cell.button('Auto-rotate').press('Space');
  await expect(cell.button('Auto-rotate')).toHaveAttribute('aria-pressed', 'false');
  await expectAccessible(page, ['[data-playground]']);
  await page.keyboard.press('Escape');
  await expect(cell.button('More')).toBeFocused();

  await cell.button('Compare').press('Enter');
  await expect(cell.root.locator('.compare')).toContainText(/Android 5\.1.*Android 17/s);
  await cell.root.getByRole('combobox', { name: 'Android version to compare with' }).selectOption('10');
  await expect(cell.root.locator('.compare')).toContainText('Android 2.3');
  await expectAccessible(page, ['[data-playground]']);
  expect(problems).toEqual([]);
});

test('the script unfolds when asked for, and when it fails', async ({ page, problems }) => {
  const code = scenarioFile('one-rotation/player.ts').replace("id: 'watch'", "id: 'w'");
  const cell = await Cell.first(page, '/one-rotation/');
  const launch = cell.root.locator('.code-line', { hasText: 'phone.launch' });
  await expect(launch).toBeHidden();
  await cell.button('Imports and script').click();
  await expect(launch).toBeVisible();

  await page.evaluate(
    (draft) => localStorage.setItem('relaunch:draft:one-rotation:one-rotation/player', draft),
    JSON.stringify({ version: 1, code: packImports(code) }),
  );
  await page.reload();
  await cell.alert.scrollIntoViewIfNeeded();
  await expect(cell.root.locator('.code-error')).toContainText('phone.tap');
  await expect(cell.root.locator('.code-error')).toBeInViewport();
  expect(problems).toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a cell shows its code and its output', async ({ page }) => {
    const cell = await Cell.first(page, CHAPTER);
    await expect(cell.root.getByRole('group', { name: /^Code of/ })).toContainText('extends Activity');
    await expect(cell.view('label')).toBeVisible();
    await expect(cell.root.getByRole('tabpanel')).toContainText('onDestroy');
  });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the reader edits by touch, with drafts and error lines, and never fetches Monaco', async ({
    page,
    problems,
  }) => {
    const fetched = [];
    page.on('request', (request) => fetched.push(request.url()));
    const cell = await Cell.first(page, '/playground/');
    await cell.button('Edit').tap();
    await expect(cell.editor).toBeFocused();
    await expect(cell.root.locator('.cm-line').first()).toContainText('extends Activity');
    await expect(cell.editor).not.toContainText('new Device');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('phone.rotate(45);');
    await cell.button('Run').tap();
    const line = await cell.root.locator('.cm-lineNumbers .cm-gutterElement').last().innerText();
    await expect(cell.alert).toContainText(`Line ${line}:`);
    await expect(cell.root.locator('.cm-line.code-error')).toHaveText('phone.rotate(45);');

    await page.reload();
    await expect(cell.root.locator('.code-line.code-error')).toHaveText('phone.rotate(45);');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    expect(fetched.filter((url) => /monaco|\.worker/.test(url))).toEqual([]);
    expect(problems).toEqual([]);
  });
});
