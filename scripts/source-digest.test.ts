import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sourceDigest } from './source-digest.ts';

test('the digest follows what a build reads, and nothing else', () => {
  const root = mkdtempSync(join(tmpdir(), 'digest-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (file, text) => writeFileSync(join(root, file), text);
  mkdirSync(join(root, 'content'));
  write('content/a.mdx', 'one');
  const digests = [sourceDigest(root, {})];

  write('content/a.mdx', 'one');
  write('content/a.test.ts', '');
  write('README.md', '');
  expect(sourceDigest(root, { HOME: '/' })).toBe(digests[0]);

  digests.push(sourceDigest(root, { RELAUNCH_BASE: '/book/' }));
  write('content/a.mdx', 'two');
  digests.push(sourceDigest(root, {}));
  renameSync(join(root, 'content/a.mdx'), join(root, 'content/b.mdx'));
  digests.push(sourceDigest(root, {}));
  write('package-lock.json', '{}');
  digests.push(sourceDigest(root, {}));
  expect(new Set(digests).size).toBe(5);
});
