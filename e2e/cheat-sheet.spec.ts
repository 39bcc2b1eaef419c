import { expect, test } from './support/test.ts';

for (const path of ['/cheat-sheet/', '/zh-cn/cheat-sheet/']) {
  test(`${path} prints on two pages of A4 or Letter`, async ({ page }) => {
    await page.goto(path);
    for (const format of ['A4', 'Letter']) {
      const pdf = (await page.pdf({ format })).toString('latin1');
      expect(pdf.match(/\/Type\s*\/Page\b/g), format).toHaveLength(2);
    }
  });
}
