import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from './find-browser.ts';

const folder = mkdtempSync(join(tmpdir(), 'relaunch-browser-'));
afterAll(() => rmSync(folder, { recursive: true }));

const [chosen, onPath, downloaded] = ['chosen', 'chromium', 'downloaded'].map((name) => {
  const path = join(folder, process.platform === 'win32' ? `${name}.exe` : name);
  writeFileSync(path, '', { mode: 0o755 });
  return path;
});

test('the setting comes first, then PATH, then the download', () => {
  expect(findBrowser(downloaded, { CHROMIUM_PATH: chosen, PATH: folder })).toBe(chosen);
  expect(findBrowser(downloaded, { PATH: folder })).toBe(onPath);
  expect(findBrowser(downloaded, {})).toBe(downloaded);
  expect(findBrowser(join(folder, 'absent'), {})).toBeUndefined();
});

test('a setting that names no program is an error, not a silent fallback', () => {
  expect(() => findBrowser(downloaded, { CHROMIUM_PATH: folder, PATH: folder })).toThrow('not a program');
});
