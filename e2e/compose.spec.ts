import { cellOf } from './support/cell.ts';
import { expect, test } from './support/test.ts';

test('a Compose screen takes taps, typing and scrolling, and State says what survives', async ({ page }) => {
  await page.goto('/compose/');
  const counters = cellOf(page, 'compose/four-counters');
  await counters.view('add').getByRole('button').click();
  await expect(counters.view('remember')).toHaveText('remember: 1');
  await expect(counters.root.getByRole('row', { name: /retained = 2/ }).getByRole('cell')).toHaveText([
    'kept',
    'lost',
  ]);

  const inbox = cellOf(page, 'compose/lazy-list');
  await inbox.view('list').getByRole('region').hover();
  await expect(async () => {
    await page.mouse.wheel(0, 300);
    await expect(inbox.view('list')).not.toContainText('Inbox', { timeout: 1000 });
  }).toPass();

  const mail = cellOf(page, 'compose/two-panes');
  await mail.view('reply').getByRole('textbox').pressSequentially('Soon');
  await expect(mail.root.getByRole('rowheader', { name: /draft/ })).toContainText('"Soon"');
});
