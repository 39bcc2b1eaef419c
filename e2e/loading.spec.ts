import { Cell } from './support/cell.ts';
import { expectPhoneToTurn } from './support/site.ts';
import { expect, test } from './support/test.ts';

const draftOf = (page) =>
  page.evaluate(
    () => JSON.parse(Object.entries(localStorage).find(([key]) => key.includes(':draft:'))[1]).code,
  );

test('a cell that nobody has touched gets ready to turn and to be edited', async ({ page, problems }) => {
  const lastToArrive = page.waitForResponse(/codemirror/);
  const cell = await Cell.first(page, '/one-rotation/');
  await (await lastToArrive).finished();
  await expect(cell.root.locator('[data-asleep]')).toHaveCount(0);
  await page.context().setOffline(true);
  await expectPhoneToTurn(page);
  expect(problems).toEqual([]);
  await cell.openEditor();
  await page.keyboard.type(' // typed');
  await expect(cell.root.locator('.cm-content')).toContainText('// typed');
});

test('a simulator that fails to arrive unasked leaves the cell as it was', async ({ page }) => {
  await page.route(/sandbox-worker/, (route) => route.abort());
  const lastToArrive = page.waitForResponse(/codemirror/);
  const cell = await Cell.first(page, '/one-rotation/');
  await lastToArrive;
  await expect(cell.root.getByRole('tabpanel')).toContainText('onCreate');
  await expect(cell.alert).toHaveCount(0);
});

test('Monaco takes over with the keys, the selection and Undo', async ({ page, problems }) => {
  const network = Promise.withResolvers();
  await page.route(/monaco/, (route) => network.promise.then(() => route.continue()));
  const cell = await Cell.first(page, '/playground/');
  const monaco = cell.root.locator('.monaco-editor');
  await cell.openEditor();
  await page.keyboard.type(' // before ');

  // Each digit replaces a selection that was made backwards, so the handover may fall between any two steps.
  network.resolve();
  let digits = '';
  for (let inMonaco = 0; inMonaco < 3; inMonaco += await monaco.count()) {
    digits += digits.length % 10;
    await page.keyboard.type('??');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.type(digits.at(-1));
  }
  await expect(cell.editor).toBeFocused();
  expect(await draftOf(page)).toContain(`{ // before ${digits}\n`);

  await expect(async () => {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(':draft:');
  }).toPass({ intervals: [0] });
  expect(problems).toEqual([]);
});

test('Monaco leaves the focus where the reader has put it, and keeps their selection', async ({ page }) => {
  const network = Promise.withResolvers();
  await page.route(/monaco/, (route) => network.promise.then(() => route.continue()));
  const cell = await Cell.first(page, '/playground/');
  await cell.openEditor();
  await page.keyboard.type(' // keep this');
  for (const _ of 'his') await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('Escape');
  network.resolve();
  await expect(cell.root.locator('.monaco-editor')).toBeVisible({ timeout: 60_000 });
  await expect(cell.button('Run')).toBeFocused();
  await cell.openEditor();
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.type('1');
  expect(await draftOf(page)).toContain('// keep 1\n');
});
