import { expect, it } from 'vitest';
import { nameScript, stackOf } from '../../common/stacks.ts';
import { locate, sourceUrl } from './error-location.ts';

const url = sourceUrl('a/counter.ts');

it.each([
  ['V8', `Error: x\n    at tap (blob:null/1:9:9)\n    at Counter.onCreate (${url}:12:5)\n    at ${url}:30:1`],
  ['V8, at the top level', `Error: x\n    at ${url}:12:5`],
  ['Firefox', `tap@blob:null/1:9:9\nonCreate@${url}:12:5\n@${url}:30:1\n`],
])('finds the innermost line of the scenario in a stack from %s', (_, stack) => {
  expect(locate(stack)).toEqual({ file: 'a/counter.ts', line: 12 });
});

it('finds it in a stack from WebKit, which shows a script by its address and `eval` not at all', () => {
  const stack =
    'mine@\ntap@blob:null/5ee2:9:9\nonCreate@blob:null/b77f:12:5\nglobal code@blob:null/5ee2:13:3';
  expect(locate(stackOf({ stack }))).toBeNull();
  nameScript('blob:null/b77f', url);
  expect(locate(stackOf({ stack }))).toEqual({ file: 'a/counter.ts', line: 12 });
});

it('keeps any file name intact', () => {
  const file = 'C:/我的 (1)/50%.ts';
  expect(locate(`    at f (${sourceUrl(file)}:3:1)`)).toEqual({ file, line: 3 });
});

it('finds nothing in a stack without a scenario', () => {
  expect(locate('Error\n    at main (file:///a.js:1:1)')).toBeNull();
});
