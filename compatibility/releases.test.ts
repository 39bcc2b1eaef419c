// Each folder here is a frozen sample of a release. Add one for each release, and never edit an old one.
import { expect, test } from 'vitest';
import * as android from '../core/index.ts';
import { Session } from '../core/scenario/runner/session.ts';
import { tagsOf } from '../site/playground/build/tags.ts';

const scenarios = import.meta.glob('./*/scenarios/*.ts', { query: '?raw', import: 'default', eager: true });
const exported = import.meta.glob('./*/exports.json', { import: 'default', eager: true });
const released = import.meta.glob('./*/pages.json', { import: 'default', eager: true });
const pages = import.meta.glob('../content/{en,zh-cn}/**/*.mdx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

test.each(Object.entries(scenarios))('%s still holds', (file, code) => {
  const { failure, passed } = new Session({ file, code }).run();
  expect(failure && `line ${failure.line}: ${failure.text.en}`).toBeNull();
  expect(passed, 'expectations that held').toBeGreaterThan(0);
});

test.each(Object.entries(exported))("'android' still has all of %s", (_file, names) => {
  expect(Object.keys(android)).toEqual(expect.arrayContaining(names));
});

/** Of a page and its parts, which are SLUG/_NAME.mdx. */
function scenariosOn(lang, slug) {
  const path = `../content/${lang}/${slug}`;
  const parts = Object.keys(pages).filter((file) => file.startsWith(`${path}/_`));
  expect(Object.keys(pages)).toContain(`${path}.mdx`);
  return [`${path}.mdx`, ...parts].flatMap((file) => tagsOf(pages[file])).map(({ scenario }) => scenario);
}

// Drafts and progress are stored by page and scenario, so a cell that leaves its page would lose them.
test.each(Object.values(released).flatMap(Object.entries))('/%s/ still has its cells', (slug, cells) => {
  for (const lang of ['en', 'zh-cn']) {
    const lost = [...cells];
    for (const scenario of scenariosOn(lang, slug)) {
      if (lost.includes(scenario)) lost.splice(lost.indexOf(scenario), 1);
    }
    expect(lost, lang).toEqual([]);
  }
});
