import { Cell } from './support/cell.ts';
import { expect, test } from './support/test.ts';

// A touch screen gets the light editor, which loads in a fraction of Monaco's time.
test.use({ hasTouch: true });

test('a cell warns of a habit with its line, and leads pasted Kotlin to the table', async ({ page }) => {
  const cell = await Cell.first(page, '/playground/');
  await cell.run("import { Activity } from 'android';\nclass Main extends Activity { onDestory() {} }");
  await expect(cell.root).toContainText(
    'Warning. Line 2: onDestory is never called. Did you mean "onDestroy"?',
  );

  await cell.run('val count = 0');
  await expect(cell.root.getByRole('alert')).toContainText('Line 1: This looks like Kotlin');
  await expect(cell.root).not.toContainText('onDestory');
  await cell.root.getByRole('link', { name: /From Kotlin/ }).click();
  await expect(page.getByRole('heading', { name: 'From Kotlin' })).toBeInViewport();
});
