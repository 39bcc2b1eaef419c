import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import golden from './fixtures/version-1.json';
import { pack, playgroundUrl, unpack } from './share.ts';

const linkOf = (text) => `1.${deflateSync(text).toString('base64url')}`;

test('opens a link of version 1', async () => {
  expect(await unpack(golden.link)).toEqual(golden.shared);
});

test('any code comes back from a link that needs no escaping', async () => {
  const survives = async (code) => {
    const link = await pack({ code });
    expect(link).toMatch(/^1\.[\w-]+$/);
    expect(await unpack(link)).toEqual({ code });
  };
  await fc.assert(fc.asyncProperty(fc.string({ unit: 'binary' }), survives), { seed: 1, numRuns: 50 });
});

test('leads to the playground in the reader’s language', async () => {
  expect(await playgroundUrl({ code: '' }, 'zh-cn')).toMatch(/^\/zh-cn\/playground\/#share=1\./);
});

test('a link cut off anywhere is refused', async () => {
  for (let length = 0; length < golden.link.length; length++) {
    await expect(unpack(golden.link.slice(0, length))).rejects.toThrow(/cut off/);
  }
});

test.each(['[]', '{"code":1}', '{"code":"","defaults":{"api":23}}', '{"code":"","modules":{"a":null}}'])(
  'a link that holds %s is refused',
  (json) => expect(unpack(linkOf(json))).rejects.toThrow(/damaged/),
);

test('a link from a later edition says so', () => expect(unpack('2.abc')).rejects.toThrow(/newer edition/));

test('256 KB is the most that a link holds', async () => {
  const code = 'x'.repeat(256 * 1024 - '{"code":""}'.length);
  expect(await unpack(await pack({ code }))).toEqual({ code });
  await expect(pack({ code: `${code}x` })).rejects.toThrow(/256 KB/);
  await expect(unpack(linkOf(JSON.stringify({ code: `${code}x` })))).rejects.toThrow(/256 KB/);
});

test('an oversized link is refused before its end is reached', async () => {
  const damagedAtTheEnd = linkOf('x'.repeat(20_000_000)).slice(0, -100);
  await expect(unpack(damagedAtTheEnd)).rejects.toThrow(/256 KB/);
});
