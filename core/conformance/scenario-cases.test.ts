import { expect, test } from 'vitest';
import { runCase, scenarioCases } from './scenario-cases.ts';

test.each(scenarioCases().map((each) => [each.file, each]))('%s', (_file, each) => {
  expect(runCase(each).failure).toBeNull();
});
