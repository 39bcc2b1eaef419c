import { LANGUAGES } from '../core/common/text.ts';
import { SEARCHES } from './support/searches.ts';
import { search } from './support/site.ts';
import { expect, test } from './support/test.ts';

for (const lang of LANGUAGES) {
  test(`a search in ${lang} has the right page in its first three results`, async ({ page, problems }) => {
    const root = lang === 'en' ? '/' : `/${lang}/`;
    await page.goto(`${root}reference/glossary/`);
    for (const [query, slugs] of Object.entries(SEARCHES[lang])) {
      const results = await search(page, query);
      const firstThree = async () =>
        (await results.evaluateAll((links) => links.slice(0, 3).map((link) => link.pathname))).join(' ');
      await expect
        .configure({ soft: true })
        .poll(firstThree, { message: query, timeout: 5000 })
        .toMatch(new RegExp(`(^| )${root}(${slugs.replaceAll(' ', '|')})/`));
    }
    expect(problems).toEqual([]);
  });
}
