// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Gradle's placeholders look the same.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeFlags } from '../../android/res/config-flags.ts';
import { MANIFEST_BYTE_LIMIT } from './limits.ts';
import { readManifest } from './manifest.ts';

const CLEAN = readFileSync(new URL('./fixtures/cookbook.xml', import.meta.url), 'utf8');

function gist(source) {
  const { activities, aliases, removed } = readManifest(source);
  return {
    activities: activities.map(({ name, declaration: { configChanges, screenOrientation } }) =>
      [name, configChanges.choices.map(describeFlags), screenOrientation.choices].join(' '),
    ),
    aliases: aliases.map(({ name, targetActivity }) => `${name} ${targetActivity}`),
    removed: removed.map(({ name }) => name),
  };
}

describe('reading a manifest', () => {
  it('finds the activities, aliases and removals, with their lines', () => {
    expect(gist(CLEAN)).toEqual({
      activities: [
        '.Main none unspecified',
        'com.example.cookbook.video.Player orientation|screenLayout|uiMode|screenSize|smallestScreenSize unspecified',
        'Scanner none portrait',
        '${applicationId}.Editor locale|orientation unspecified',
      ],
      aliases: ['.Shortcut .Main'],
      removed: ['com.library.Advert'],
    });
    expect(readManifest(CLEAN).activities.map(({ line }) => line)).toEqual([10, 16, 19, 20]);
  });

  it.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
      'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
      'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Latin-1': Buffer.from(CLEAN.replace('utf-8', 'ISO-8859-1'), 'latin1'),
      'Latin-1 that claims to be UTF-8': Buffer.from(CLEAN, 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'blank lines and a comment before the declaration': `\n\n<!-- Licence -->\n  ${CLEAN}`,
      'a DOCTYPE': CLEAN.replace('<manifest', '<!DOCTYPE manifest>\n<manifest'),
      'other prefixes': CLEAN.replace(/\b(android|tools)(?=:|=")/g, (prefix) => prefix[0]),
      'undeclared prefixes': CLEAN.replace(/xmlns:\w+="[^"]*"/g, ''),
      'white space in the lists': CLEAN.replaceAll('|', ' |\n\t'),
      'numbers for names': CLEAN.replace('orientation|locale', '0x00000084').replace('"portrait"', '"1"'),
      'a decimal list': CLEAN.replace('orientation|locale', '132'),
      'single quotes': CLEAN.replaceAll('"', "'"),
      'only the application': /<application.*<\/application>/s.exec(CLEAN)[0],
      'only the activities': /<activity android:name=".Main".*(?=<\/application>)/s.exec(CLEAN)[0],
    }),
  )('reads the same from %s', (_, source) => {
    expect(gist(source)).toEqual(gist(CLEAN));
  });

  it('drops an attribute that tools:remove names', () => {
    const source =
      '<activity android:name="A" android:screenOrientation="portrait" tools:remove="android:theme, android:screenOrientation"/>';
    expect(gist(source).activities).toEqual(['A none unspecified']);
  });

  it.each([
    ['34', 34],
    ['0x22', 34],
    ['${target}', null],
  ])('takes targetSdkVersion="%s" as %s', (written, target) => {
    expect(readManifest(`<uses-sdk android:targetSdkVersion="${written}"/>`).target.sdk).toBe(target);
  });
});

describe('refusing a file', () => {
  const nested = (depth) => `<manifest>${'<a>'.repeat(depth - 1)}${'</a>'.repeat(depth - 1)}</manifest>`;

  it.each([
    ['nothing', ' \n', /empty/, null],
    ['a compiled manifest', Uint8Array.of(3, 0, 8, 0, 1, 2), /binary/, null],
    ['a bundle’s manifest', Uint8Array.of(10, 200, 3, 10, 1, 2, 18, 5, 26), /binary/, null],
    [
      'aapt’s tree',
      'N: android=http://schemas.android.com/apk/res/android\n  E: manifest (line=2)',
      /aapt dump.*relaunch check app.apk/,
      null,
    ],
    ['aapt’s badging', "package: name='com.example' versionCode='1'", /aapt dump/, null],
    ['Gradle', '\nplugins { }', /not XML: line 2/, 2],
    ['a web page', '<!DOCTYPE html>\n<html><br></html>', /<html>, not <manifest>/, 2],
    ['only a comment', '<!-- -->', /empty/, null],
    ['a layout', '<?xml version="1.0"?>\n<LinearLayout/>', /<LinearLayout>, not <manifest>/, 2],
    ['another tool’s manifest', '<manifest>\n<project name="a"/></manifest>', /not an Android app’s/, 2],
    ['an unclosed tag', CLEAN.replace('</intent-filter>', ''), /line 15.*intent-filter/, 15],
    ['a bare ampersand after emoji', '<!--📱📱📱📱-->\n<activity a="📱📱📱📱"\n b="&"/>', /line 3/, 3],
    ['a repeated attribute', '<activity android:name="A"\nandroid:name="B"/>', /Duplicate attribute/, 2],
    ['curly quotes', '<activity\nandroid:name=“A”/>', /U\+201C/, 2],
    ['a stray end tag', '<activity android:name="A"/>\n</application>', /end tag has no start tag/, 2],
    ['a wrong namespace', CLEAN.replace('http://schemas', 'https://schemas'), /xmlns:android="http:/, 10],
    ['a name in an unnamed encoding', Buffer.from('<activity android:name="Café"/>', 'latin1'), /UTF-8/, 1],
    ['an entity', '<!DOCTYPE m [\n<!ENTITY a "b">]><manifest>&a;</manifest>', /entity declarations/, 2],
    ['101 levels', nested(101), /limit of 100 levels/, 1],
    ['100,000 levels', nested(100_000), /limit of 100 levels/, null],
    ['a byte too many', '<manifest/>'.padEnd(MANIFEST_BYTE_LIMIT + 1), /limit of 2 MB/, null],
  ])('names the cause and the line for %s', (_, source, message, line) => {
    expect(() => readManifest(source)).toThrow(
      expect.objectContaining({ message: expect.stringMatching(message), line }),
    );
  });

  it('accepts a file right at the limits', () => {
    expect(readManifest(nested(100).padEnd(MANIFEST_BYTE_LIMIT)).activities).toEqual([]);
  });
});
