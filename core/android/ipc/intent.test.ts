import { Intent, Uri } from 'android';
import { expect, test } from 'vitest';
import { A, B, running, T } from '../../scenario/test-support.ts';

test('a Uri gives its parts, decoded', () => {
  const uri = Uri.parse('https://me@example.com:8080/a%20b/c%2Fd/?q=x+y%26z&flag#top');
  expect([uri.getScheme(), uri.getHost(), uri.getPort(), uri.getPathSegments(), uri.getFragment()]).toEqual([
    'https',
    'example.com',
    8080,
    ['a b', 'c/d'],
    'top',
  ]);
  expect(['q', 'flag', 'none'].map((key) => uri.getQueryParameter(key))).toEqual(['x y&z', '', null]);
  expect([Uri.parse('mailto:a@b').getPath(), Uri.parse('%ff%').getPath()]).toEqual([null, '\ufffd%']);
});

test('filterEquals ignores flags and extras, and a copy shares nothing', () => {
  const intent = new Intent(Intent.ACTION_VIEW, Uri.parse('a:1')).addCategory('x').putExtra('ids', [1]);
  const copy = intent.parcelled().addFlags(Intent.FLAG_ACTIVITY_NEW_TASK).putExtra('more', true);
  copy.getIntArrayExtra('ids').push(2);
  expect([intent.filterEquals(copy), intent.hasExtra('more'), intent.getIntArrayExtra('ids')]).toEqual([
    true,
    false,
    [1],
  ]);
  expect(intent.filterEquals(copy.addCategory('y'))).toBe(false);
  expect(copy.setType('text/plain').getData()).toBeNull();
  expect(() => new Intent(Intent.ACTION_VIEW, 'a:1')).toThrow('Uri.parse');
});

test('an intent that names no class goes to the one filter that it passes', () => {
  const web = { action: Intent.ACTION_VIEW, scheme: 'https', host: '*.example.com' };
  const phone = running(34, {
    activities: [
      { class: A, intentFilters: [{ action: Intent.ACTION_SEND, mimeType: 'text/*' }] },
      { class: B, intentFilters: [{ ...web, pathPrefix: '/item' }] },
      {
        class: T,
        intentFilters: [
          { ...web, pathPrefix: '/item/9' },
          { action: 'private', categories: [] },
        ],
      },
    ],
  });
  const view = (url) => () => phone.startActivity(new Intent(Intent.ACTION_VIEW, Uri.parse(url)));
  view('https://WWW.example.com/item/4')();
  phone.startActivity(new Intent(Intent.ACTION_SEND).setType('text/plain'));
  expect(phone.tasks).toEqual([['A', 'B', 'A']]);
  expect(view('https://www.example.com/item/9')).toThrow('matches B, T');
  expect(view('https://www.example.org/item/4')).toThrow('No installed activity handles');
  phone.onActivity(A, (it) => it.startActivity(new Intent('private')));
  expect(phone.crash.message).toBe('No Activity found to handle Intent { act=private }');
});
