import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../core/common/text.ts';
import { clinicUrl, KNOWN_BUGS } from '../../core/diagnose/log/known-bugs.ts';
import { UNSET_CASE } from '../../core/diagnose/log/tell-thrown.ts';

const ids = Object.keys(KNOWN_BUGS);

test.each([...ids.map(clinicUrl), UNSET_CASE])('%s is a case in both languages', (url) => {
  const files = LANGUAGES.map((lang) => new URL(`../${lang}/${url.replace('#', '_')}.mdx`, import.meta.url));
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
});

test('the manual lists every diagnosis', () => {
  const manual = readFileSync(new URL('../../docs/explain.md', import.meta.url), 'utf8');
  expect(ids.filter((id) => !manual.includes(`\`${id}\``))).toEqual([]);
});
