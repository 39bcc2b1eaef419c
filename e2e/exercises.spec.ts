import { applyDiff } from '../site/playground/build/patch.ts';
import { expectAccessible } from './support/axe.ts';
import { cellOf, findInBook, scenarioFile } from './support/cell.ts';
import { expect, test } from './support/test.ts';

test.use({ hasTouch: true });

const progressOf = (page, path) => page.locator(`.sidebar-content a[href="${path}"]`).getByRole('img');

test('an exercise is failed, hinted at, solved and marked in the sidebar', async ({ page, problems }) => {
  const { scenario, path } = findInBook(({ component }) => component === 'Exercise');
  const attempt = (name) =>
    applyDiff(scenarioFile(`${scenario}.ts`), scenarioFile(`${scenario}.${name}.diff`), name).code;
  await page.goto(path);
  const selector = `[data-exercise="${scenario}"]`;
  const exercise = page.locator(selector);
  const cell = cellOf(page, scenario);
  const check = cell.root.getByRole('button', { name: 'Check', exact: true });

  await cell.write(attempt('wrong'));
  await check.click();
  await expect(cell.alert).toContainText(/Not yet\..*expected/is);
  await expect(progressOf(page, path)).toHaveCount(0);

  const hints = exercise.locator('.exercise-hint > summary:visible');
  await expect(hints).toHaveCount(1);
  await hints.click();
  await expect(hints).toHaveCount(2);
  await exercise.locator('.exercise-solution > summary').click();
  const [mine, theirs] = await Promise.all(
    ['.cell-source', '.cell-solution'].map((part) => exercise.locator(part).boundingBox()),
  );
  expect(theirs.y).toBe(mine.y);
  expect(theirs.x).toBeGreaterThanOrEqual(mine.x + mine.width);
  await expectAccessible(page, [selector]);

  await cell.write(attempt('solution'));
  await check.click();
  await expect(cell.root).toContainText('Solved.');
  await expect(progressOf(page, path)).toHaveAccessibleName(/^1 of \d+/);
  await page.goto(`/zh-cn${path}`);
  await expect(progressOf(page, `/zh-cn${path}`)).toBeVisible();
  expect(problems).toEqual([]);
});

test('a predicted order is judged against the simulator’s', async ({ page, problems }) => {
  const { scenario, path } = findInBook(({ component }) => component === 'Predict');
  await page.goto(path);
  const exercise = page.locator(`[data-exercise="${scenario}"]`);
  const answer = await exercise.locator('.predict-answer li').allTextContents();
  const choose = (name) =>
    exercise
      .locator('.predict-choices')
      .getByRole('button', { name, exact: true, pressed: false })
      .first()
      .click();
  const check = () => exercise.getByRole('button', { name: 'Check' }).click();

  await choose(answer[1]);
  await check();
  await expect(exercise.getByRole('status')).toContainText(`Step 1 is not ${answer[1]}`);
  await exercise.getByRole('list', { name: 'Your order' }).getByRole('button').click();
  for (const name of answer) await choose(name);
  await check();
  await expect(exercise.getByRole('status')).toContainText('Right.');
  await expect(progressOf(page, path)).toBeVisible();
  expect(problems).toEqual([]);
});

test('editing a cell leaves one that imports it stale, until Run all', async ({ page, problems }) => {
  const importedBy = ({ scenario }, tags) =>
    tags.find((tag) => scenarioFile(`${scenario}.ts`).includes(`'./${tag.scenario.split('/').at(-1)}.ts'`));
  let earlier = '';
  const { scenario, path } = findInBook((tag, tags) => {
    const cells = tags.filter(({ component }) => component === 'Cell');
    earlier = cells.includes(tag) && importedBy(tag, cells)?.scenario;
    return Boolean(earlier);
  });
  await page.goto(path);
  const [first, second] = [earlier, scenario].map((name) => cellOf(page, name));

  await first.write(`${scenarioFile(`${earlier}.ts`)}throw new Error('from above');`);
  await expect(second.root).toContainText('Stale');
  await second.button('Run all').click();
  await expect(second.alert).toContainText(new RegExp(`${earlier}\\.ts, line \\d+: .*from above`));
  await expect(second.root).not.toContainText('Stale');
  expect(problems).toEqual([]);
});
