import { Cell } from './support/cell.ts';
import { expect, test } from './support/test.ts';

// A touch screen gets the light editor, which loads in a fraction of Monaco's time.
test.use({ hasTouch: true });

test('a cell fetches a library only once its code imports it', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) =>
    fetched.push(...(request.url().match(/(?<=sandbox-)(androidx|compose)/g) ?? [])),
  );
  const cell = await Cell.first(page, '/playground/');
  const runs = [
    ["import { Device } from 'android';\nconsole.log('platform', typeof Device);", 'platform function', []],
    [
      "import { ComponentActivity } from 'androidx';\nconsole.log('library', ComponentActivity.name);",
      'library ComponentActivity',
      ['androidx'],
    ],
    [
      "import { remember } from 'compose';\nconsole.log('runtime', typeof remember);",
      'runtime function',
      ['androidx', 'compose'],
    ],
  ];
  for (const [code, printed, libraries] of runs) {
    await cell.run(code);
    await expect(cell.root).toContainText(printed);
    expect(fetched).toEqual(libraries);
  }
});
