import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ORIGIN, SUBPATH } from './support/settings.ts';
import { expect, test } from './support/test.ts';

/** Runs in the browser, for its HTML parser. */
function linksAndIds(html) {
  const parsed = new DOMParser().parseFromString(html, 'text/html');
  const values = (selector, name) =>
    [...parsed.querySelectorAll(selector)].map((node) => node.getAttribute(name));
  const links = ['href', 'src', 'component-url', 'renderer-url'].flatMap((name) => values(`[${name}]`, name));
  return { links: [...links, ...values('starlight-lang-select option', 'value')], ids: values('[id]', 'id') };
}

async function readPages(page, folder) {
  const pages = new Map();
  for (const file of globSync('**/*.html', { cwd: folder })) {
    pages.set(
      file.replaceAll('\\', '/'),
      await page.evaluate(linksAndIds, readFileSync(join(folder, file), 'utf8')),
    );
  }
  return pages;
}

function isBroken(url, { folder, base }, pages) {
  if (url.origin !== ORIGIN) return false;
  if (!url.pathname.startsWith(base)) return true;
  const path = decodeURIComponent(url.pathname.slice(base.length));
  const file = path.replace(/(^|\/)$/, '$1index.html');
  if (!pages.has(file)) return !/\.\w+$/.test(file) || !existsSync(join(folder, file));
  // A hash with a value in it is a share link, not an anchor.
  const anchor = decodeURIComponent(url.hash.slice(1));
  return anchor !== '' && !anchor.includes('=') && !pages.get(file).ids.includes(anchor);
}

for (const site of [{ folder: DIST, base: '/' }, SUBPATH]) {
  test(`no link or anchor is broken under ${site.base}`, async ({ page }) => {
    const pages = await readPages(page, site.folder);
    expect([...pages.keys()]).toEqual(expect.arrayContaining(['index.html', '404.html']));
    const broken = [...pages].flatMap(([file, { links }]) =>
      links
        .filter((link) => isBroken(new URL(link, ORIGIN + site.base + file), site, pages))
        .map((link) => `${file}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
}
