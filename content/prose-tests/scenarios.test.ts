// Runs SLUG/NAME.ts: scenarios that no page shows, whose expectations are what the prose says.
import { expect, test } from 'vitest';
import { Session } from '../../core/scenario/runner/session.ts';
import { FILES } from '../../site/playground/build/scenarios.ts';

const found = import.meta.glob('./*/*.ts', { query: '?raw', import: 'default', eager: true });
const own = Object.entries(found).map(([path, code]) => [`prose-tests/${path.slice(2)}`, code]);
const modules = Object.fromEntries([
  ...[...FILES].map(([path, code]) => [`scenarios/${path}`, code]),
  ...own,
]);

test.each(own)('%s holds', (file, code) => {
  const { failure, passed } = new Session({ file, code, modules, defaults: {} }).run();
  expect(failure && `${failure.file}:${failure.line} ${failure.text.en}`).toBeNull();
  expect(passed, 'expectations that held').toBeGreaterThan(0);
});
