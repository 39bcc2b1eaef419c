import { expectPhoneToTurn } from './support/site.ts';
import { expect, PHONE, test } from './support/test.ts';

test.use(PHONE);

test('the first screen has a phone to turn, and only the saved count survives', async ({
  page,
  problems,
}) => {
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'Rotate left' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('field: 3')).toBeVisible();
  await expectPhoneToTurn(page);
  await expect(page.getByText('field: 0')).toBeVisible();
  await expect(page.getByText('Bundle: 3')).toBeVisible();
  expect(problems).toEqual([]);
});

test('a missing page offers the ways in, in its language', async ({ page }) => {
  const response = await page.goto('/zh-cn/nothing/here/');
  expect(response?.status()).toBe(404);
  await page.getByRole('link', { name: '从头学起' }).click();
  await expect(page).toHaveURL('/zh-cn/one-rotation/');
});
