import { expect, test } from 'vitest';
import { applyDiff } from './patch.ts';

const CODE = 'a {\n  b;\n\n  c;\n}\nd {\n  b;\n}\n';

test('applies each hunk where its lines are, and says which lines are new', () => {
  const diff = ' b;\n\n-  c;\n+  e;\n@@\n+// f\n d {\n';
  expect(applyDiff(CODE, diff, 'x.diff')).toEqual({
    code: 'a {\n  b;\n\n  e;\n}\n// f\nd {\n  b;\n}\n',
    added: [4, 6],
  });
});

test.each([
  ['-  b;\n', /x\.diff: these lines occur 2 times.*context/],
  ['-  z;\n', /x\.diff: these lines occur 0 times/],
])('refuses %j, which has no one place', (diff, message) => {
  expect(() => applyDiff(CODE, diff, 'x.diff')).toThrow(message);
});
