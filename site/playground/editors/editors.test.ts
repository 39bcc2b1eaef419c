import { expect, test } from 'vitest';
import { highlight } from './highlighter.ts';
import { changeBetween } from './text-change.ts';
import { androidDeclarations } from './vite-plugin.ts';

test('each line is an element, tokens carry their role, and markup stays text', () => {
  const html = highlight("class A {}\nf('<img>&lt;'); // b\n", { added: [2] });
  expect(html.match(/class="code-line[^"]*"/g)).toEqual([
    'class="code-line"',
    'class="code-line code-added"',
  ]);
  expect(html.match(/(?<=code-)(keyword|type|call|literal|comment)/g)).toEqual([
    'keyword',
    'type',
    'call',
    'literal',
    'comment',
  ]);
  expect(html).toContain('&lt;img>&amp;lt;');
});

test('Monaco gets the public types with their docs, and nothing internal', async () => {
  const declarations = await androidDeclarations();
  expect(declarations['scenario/device/device.d.ts']).toMatch(/\*\/\s+launch\(/);
  expect(declarations['androidx/activity/component-activity.d.ts']).toMatch(/\*\/\s+getViewModelStore\(/);
  expect(declarations).toHaveProperty(['scenario/modules/compose.d.ts']);
  expect(Object.values(declarations).join('')).not.toContain('@internal');
});

test.each([
  ['count = 1;', 'count = 12;', { from: 9, to: 9, insert: '2' }],
  ['aaa', 'aa', { from: 2, to: 3, insert: '' }],
  ['a😀b', 'a😁b', { from: 1, to: 3, insert: '😁' }],
  ['', 'new', { from: 0, to: 0, insert: 'new' }],
])('the change from %j to %j is %j', (old, text, change) => {
  expect(changeBetween(old, text)).toEqual(change);
});
