import { expect, test } from 'vitest';
import { pagesInOneLanguage, stringsInOneLanguage } from './translation-gaps.ts';

const pages = (en, zh) =>
  pagesInOneLanguage(new Map(Object.entries({ 'content/en/a.mdx': en, 'content/zh-cn/a.mdx': zh })));
const strings = (source) => stringsInOneLanguage(new Map([['strings.ts', source]]));

test('a page without its twin is a gap, whichever language it is in', () => {
  expect(pagesInOneLanguage(new Map([['content/zh-cn/reference/a.mdx', '']]))).toEqual([
    'content/zh-cn/reference/a.mdx has no content/en/reference/a.mdx.',
  ]);
});

test('twins may differ in their words, but not in their cells', () => {
  expect(pages('<Cell title="A > B" scenario="a/x" />', '<Cell\n  scenario="a/x" title="甲" />')).toEqual([]);
  expect(pages('<Cell scenario="a/x" /><Cell scenario="a/x" />', '<Cell scenario="a/x" />')).toEqual([
    'content/en/a.mdx has a <Cell a/x> that content/zh-cn/a.mdx lacks.',
  ]);
  expect(pages('', '<Exercise name="a/fix">')).toEqual([
    'content/zh-cn/a.mdx has a <Exercise a/fix> that content/en/a.mdx lacks.',
  ]);
});

test('a string that lacks a language, or is empty in one, is a gap, inside a function too', () => {
  expect(strings("const s = {\n a: { en: 'A' },\n b: (n) => ({ en: '', 'zh-cn': n }) };")).toEqual([
    'strings.ts:2 has a string with no zh-cn.',
    'strings.ts:3 has a string with no en.',
  ]);
});

test('whole strings and other objects pass', () => {
  expect(strings("[{ en, 'zh-cn': '甲' }, { en: '', 'zh-cn': '' }, { en: 1, fr: 2 }, {}]")).toEqual([]);
});
