import { expect, test } from 'vitest';
import { addressFrom } from './address.ts';

const address = (RELAUNCH_SITE, RELAUNCH_BASE) => addressFrom({ RELAUNCH_SITE, RELAUNCH_BASE });

test.each([
  [undefined, undefined, { base: '/' }],
  ['', '/book/', { base: '/book/' }],
  ['https://example.org', '', { site: 'https://example.org', base: '/' }],
  ['https://example.org/a/book', '', { site: 'https://example.org', base: '/a/book/' }],
  ['https://example.org/', 'book', { site: 'https://example.org', base: '/book/' }],
  ['https://example.org/book/', '/book', { site: 'https://example.org', base: '/book/' }],
])('the site %j with the base %j', (site, base, expected) => {
  expect(address(site, base)).toEqual(expected);
});

test.each(['example.org', 'example.org:80', 'https://example.org/?a', 'https://me:secret@example.org/'])(
  '%s is refused',
  (site) => expect(() => address(site)).toThrow(/RELAUNCH_SITE .* such as https:/),
);

test('two different paths are refused', () => {
  expect(() => address('https://example.org/a/', '/b/')).toThrow('Unset RELAUNCH_BASE');
});
