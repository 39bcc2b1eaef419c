import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { withoutTailCalls } from './webkit-lines.ts';

test('no call is left in tail position', () => {
  expect(withoutTailCalls('(a) => () => f(a); function g() { if (a) return; return a ? f() : g() }')).toBe(
    '(a) => [(() => [(f(a))][0])][0]; function g() { if (a) return; return [(a ? f() : g())][0] }',
  );
});

test.each([
  '(() => ({ a: 1 }))().a',
  '(function () { return 2, 1 })()',
  '(function () { return(\n1 // one\n) })()',
  '(function* () { return yield 1 })().next().value',
  '(function () { let a = 0\nreturn ++a\n++a })()',
])('the value and the lines stay: %j', (script) => {
  const rewritten = withoutTailCalls(script);
  expect(runInNewContext(rewritten)).toBe(1);
  expect(rewritten.split('\n')).toHaveLength(script.split('\n').length);
});
