import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkManifest } from '../manifest/check.ts';
import { ManifestError } from '../manifest/manifest-error.ts';
import { readCompiledManifest } from './compiled-manifest.ts';
import { openApp } from './open-app.ts';
import { ResourcesArsc } from './resources-arsc.ts';
import { API_DEMOS_APK, NOTES_APK, openApk, openBytes } from './test-support.ts';

const notes = await openApk(NOTES_APK);
const FILES = unzipSync(readFileSync(NOTES_APK));
const text = (string) => new TextEncoder().encode(string);

describe('an APK', () => {
  test.each([
    ['Video', 'rotate', {}, 'relaunch', 'resources for w480dp'],
    ['Video', 'rotate', { model: 'tablet' }, 'handled', 'no size that the app has resources for'],
    ['Scan', 'rotate', {}, 'unaffected', 'portrait'],
    ['Scan', 'rotate', { model: 'tablet', api: 34 }, 'unaffected', 'portrait'],
    ['Scan', 'rotate', { model: 'tablet' }, 'relaunch', 'ignores'],
    ['笔记', 'rotate', { api: 22 }, 'relaunch', 'screenSize'],
    ['笔记', 'rotate', { api: 29 }, 'handled', 'covers'],
    ['Main', 'keyboard', {}, 'relaunch', 'resources for qwerty'],
  ])('%s: %s with %j is %s', (name, change, chosen, verdict, words) => {
    const { activities } = checkManifest(notes, chosen);
    const judgement = activities.find((it) => it.name.endsWith(`.${name}`)).changes[change];
    expect([judgement.verdict, judgement.reason.en]).toEqual([verdict, expect.stringContaining(words)]);
  });

  test('gives its target, properties, aliases and see-through themes', () => {
    const { target, activities, aliases } = readCompiledManifest(notes, 37);
    const those = (has) => activities.filter((it) => has(it.declaration)).map(({ name }) => name.slice(1));
    expect(target.sdk).toBe(36);
    expect(those(({ optOut }) => optOut.choices.includes(true))).toEqual(['Kiosk']);
    expect(those(({ seeThrough }) => seeThrough)).toEqual(['Sheet', 'Picker']);
    expect(aliases).toMatchObject([{ name: '.Launcher', targetActivity: '.Main' }]);
  });

  test('leaves nothing open in a real app', async () => {
    const { activities, targetSdk } = checkManifest(await openApk(API_DEMOS_APK));
    const verdicts = activities.flatMap(({ changes }) =>
      Object.values(changes).map(({ verdict }) => verdict),
    );
    expect([activities.length, targetSdk, verdicts.includes('depends')]).toEqual([331, 33, false]);
  });

  test('is read by its two files alone', async () => {
    const bytes = zipSync({ 'assets/film': [new Uint8Array(2 ** 23), { level: 0 }], ...FILES });
    let read = 0;
    const slice = async (start, length) => {
      read += length;
      return bytes.subarray(start, start + length);
    };
    expect(await openApp({ size: bytes.length, read: slice })).toEqual(notes);
    expect(read).toBeLessThan(bytes.length / 3);
  });

  test('’s manifest alone leaves its references and resources open', async () => {
    const { activities } = checkManifest(await openBytes(FILES['AndroidManifest.xml']));
    expect(activities.slice(0, 3).map(({ changes }) => changes.rotate.verdict)).toEqual([
      'relaunch',
      'depends',
      'depends',
    ]);
  });

  test('may have 16-bit offsets and compact entries', () => {
    const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
    const chunk = (type, header, body) =>
      Buffer.concat([
        words(type | ((8 + header.length) << 16), 8 + header.length + body.length),
        header,
        body,
      ]);
    // Two entries, of which the first is missing and the second is the decimal 7.
    const type = chunk(0x201, words(0x0201, 2, 28, 4), words(0x0000ffff, 0x10080000, 7));
    const table = new ResourcesArsc(chunk(2, words(1), chunk(0x200, words(0x7f), type)));
    expect([0x7f010000, 0x7f010001].map((id) => table.entry(id, 37))).toEqual([
      undefined,
      { type: 0x10, data: 7 },
    ]);
  });
});

/** The fixture with one field of the table's entry in the archive's directory overwritten. */
function withField(offset, value, files = FILES) {
  const bytes = Buffer.from(zipSync(files));
  bytes.writeUIntLE(value, bytes.lastIndexOf('resources.arsc') - 46 + offset, offset < 16 ? 2 : 4);
  return bytes;
}

test.each([
  ['a cut-off archive', () => readFileSync(NOTES_APK).subarray(0, 1500), 'cut off'],
  ['an encrypted one', () => withField(8, 1), 'encrypted'],
  ['another compression', () => withField(10, 12), 'method 12'],
  ['a wrong checksum', () => withField(16, 1), 'checksum'],
  ['a size that is too great', () => withField(24, 99_999), 'does not have the size'],
  [
    'a size that hides more',
    () => withField(24, 9999, { ...FILES, 'resources.arsc': new Uint8Array(2 ** 23) }),
    'does not have the size',
  ],
  ['a table past the limit', () => withField(24, 2 ** 27 + 1), 'limit of 128 MB'],
  [
    'a cut-off table',
    () => zipSync({ ...FILES, 'resources.arsc': FILES['resources.arsc'].subarray(0, 500) }),
    'resources.arsc is damaged',
  ],
  [
    'an app bundle',
    () => zipSync({ 'base/manifest/AndroidManifest.xml': text('x') }),
    'bundletool build-apks',
  ],
  [
    'a set of APKs',
    () => zipSync({ 'config.en.apk': text('x'), 'splits/base-master.apk': text('x') }),
    'unzip FILE splits/base-master.apk',
  ],
  ['another archive', () => zipSync({ 'notes.txt': text('x') }), 'no AndroidManifest.xml'],
  ['an empty one', () => zipSync({}), 'no AndroidManifest.xml'],
])('%s is refused', async (_name, make, words) => {
  await expect(openBytes(make()).then(checkManifest)).rejects.toThrow(words);
});

test('an archive over 2 GB is refused by its size', async () => {
  await expect(openApp({ size: 2 ** 31 + 1, read: async () => text('PK\x03\x04') })).rejects.toThrow('2 GB');
});

describe('with random damage', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255))), {
    minLength: 1,
    maxLength: 6,
  });
  const damage = (bytes, changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  };
  const LIMITS = { seed: 16, numRuns: 1500, timeout: 5000 };

  test.each([
    ['the archive', (changes) => openBytes(damage(readFileSync(NOTES_APK), changes))],
    [
      'the manifest',
      (changes) => readCompiledManifest({ ...notes, manifest: damage(notes.manifest, changes) }, 37),
    ],
    ['the table', (changes) => readCompiledManifest({ ...notes, table: damage(notes.table, changes) }, 37)],
  ])('%s is read or refused, in bounded memory', async (_name, read) => {
    const used = () => process.memoryUsage.rss();
    const before = used();
    const property = fc.asyncProperty(edits, async (changes) => {
      try {
        await read(changes);
      } catch (error) {
        expect(error).toBeInstanceOf(ManifestError);
      }
      expect(used() - before).toBeLessThan(2 ** 29);
    });
    await fc.assert(property, LIMITS);
  });
});
