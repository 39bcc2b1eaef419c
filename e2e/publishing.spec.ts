import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, SUBPATH } from './support/settings.ts';
import { pagesIn } from './support/site.ts';
import { expect, test } from './support/test.ts';

const BOOK = SUBPATH.site + SUBPATH.base;
const PAGES = [...pagesIn('en'), ...pagesIn('zh-cn')].filter((path) => !path.endsWith('404/'));
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');
const headOf = (folder, path) => read(folder, `${path}index.html`).split('</head>')[0];

test('with an address, every page names itself, its translation and the preview', () => {
  for (const path of PAGES) {
    const english = path.replace('zh-cn/', '');
    const head = headOf(SUBPATH.folder, path);
    expect(head).toContain(`rel="canonical" href="${BOOK}${path}"`);
    expect(head).toContain(`hreflang="en" href="${BOOK}${english}"`);
    expect(head).toContain(`hreflang="zh-CN" href="${BOOK}zh-cn/${english}"`);
    expect(head).toContain(`property="og:image" content="${BOOK}preview.png"`);
  }
  const picture = readFileSync(join(SUBPATH.folder, 'preview.png'));
  expect([picture.readUInt32BE(16), picture.readUInt32BE(20)]).toEqual([1200, 630]);
});

test('the sitemap lists every page and no other', () => {
  const places = (file) => [...read(SUBPATH.folder, file).matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  expect(places('sitemap-index.xml')).toEqual([`${BOOK}sitemap-0.xml`]);
  expect(places('sitemap-0.xml').sort()).toEqual(PAGES.map((path) => BOOK + path).sort());
});

test('without an address, no page claims one', () => {
  test.skip(Boolean(process.env.RELAUNCH_SITE));
  for (const path of PAGES) expect(headOf(DIST, path)).not.toMatch(/rel="(canonical|sitemap)"|og:image/);
});
