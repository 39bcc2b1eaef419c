// Compares the two readers with `aapt2 dump`. It needs Debian's aapt and android-framework-res, which .ci/run installs.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { checkManifest } from '../manifest/check.ts';
import { readBinaryXml } from './binary-xml.ts';
import { isReference, VALUE } from './chunk.ts';
import { ResourcesArsc } from './resources-arsc.ts';
import { API_DEMOS_APK, NOTES_APK, openApk } from './test-support.ts';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';
const SOURCE = 'core/diagnose/apk/fixtures/src';
const hasTools = existsSync(FRAMEWORK) && !spawnSync('aapt2', ['version']).error;
const folder = mkdtempSync(join(tmpdir(), 'relaunch-aapt-'));
afterAll(() => rmSync(folder, { recursive: true }));

const aapt2 = (...args) =>
  execFileSync('aapt2', args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
const hex = (number) => `0x${number.toString(16).padStart(8, '0')}`;

function build(...flags) {
  const [compiled, apk] = [join(folder, 'res.zip'), join(folder, `notes${flags}.apk`)];
  aapt2('compile', '--dir', `${SOURCE}/res`, '-o', compiled);
  // Debian's aapt2 is older than <property>.
  aapt2(
    'link',
    '--warn-manifest-validation',
    '-I',
    FRAMEWORK,
    '--manifest',
    `${SOURCE}/AndroidManifest.xml`,
    '-o',
    apk,
    ...flags,
    compiled,
  );
  return apk;
}

function printed({ value, text }) {
  if (text !== null) return `"${text}"`;
  if (isReference(value)) return `@${hex(value.data)}`;
  if (value.type === VALUE.boolean) return `${value.data !== 0}`;
  return value.type === VALUE.hexadecimal ? hex(value.data) : `${value.data | 0}`;
}

const treeOf = ({ name, line, attributes, children }) => [
  `E: ${name} (line=${line})`,
  ...attributes.map((it) => `A: ${it.name}${it.id ? `(${hex(it.id)})` : ''}=${printed(it)}`),
  ...children.flatMap(treeOf),
];

describe.skipIf(!hasTools)('aapt2', () => {
  describe.each([
    ['a built APK', () => build()],
    ['a sparse one', () => build('--enable-sparse-encoding')],
    ['ApiDemos', () => API_DEMOS_APK],
  ])('on %s', (_name, make) => {
    test('dumps the same manifest, qualifiers and values', async () => {
      const apk = make();
      const app = await openApk(apk);
      const tree = aapt2('dump', 'xmltree', '--file', 'AndroidManifest.xml', apk)
        .replace(/^ +|http:\S+\/android:| \(Raw: .*/gm, '')
        .match(/^[EA]: .*/gm);
      expect(treeOf(readBinaryXml(app.manifest))).toEqual(tree);

      const table = new ResourcesArsc(app.table);
      const deciding = /\b((sw|w|h)\d+dp|small|normal|x?large|(not)?long|qwerty)\b/g;
      expect(table.qualifiers).toEqual(new Set(aapt2('dump', 'configurations', apk).match(deciding)));

      const resources = aapt2('dump', 'resources', apk);
      const plain = [
        ...resources.matchAll(/resource (\w+) (?:integer|bool)\/.*\n +\(\) (-?\d+|true|false)\n/g),
      ];
      const parents = [
        ...resources.matchAll(/resource (\w+) style\/.*\n +\(\) \(style\) .*parent=\S*?(?: \()?(0x\w{8})/g),
      ];
      expect(Math.min(plain.length, parents.length)).toBeGreaterThan(2);
      expect(plain.map(([, id]) => printed({ value: table.entry(Number(id), 1), text: null }))).toEqual(
        plain.map((it) => it[2]),
      );
      expect(parents.map(([, id]) => hex(table.entry(Number(id), 1).parent))).toEqual(
        parents.map((it) => it[2]),
      );
    });
  });

  test('builds from the fixture’s source an APK that is judged as the fixture is', async () => {
    const expected = checkManifest(await openApk(NOTES_APK));
    expect(checkManifest(await openApk(build('--enable-sparse-encoding')))).toEqual(expected);
  });
});
