import { expect, test } from 'vitest';
import { run } from './test-support.ts';

/** `Main.onCreate` runs `body`. */
function outputOf(declarations, body, script, modules = {}) {
  const { failure, output, warnings } = run(
    `${declarations}
    class Main extends Activity { onCreate(saved) { super.onCreate(saved); ${body} } }
    function start() { const it = new Device(); it.install({ activities: [Main] }); it.launch(Main); return it; }
    function restart(it) { it.home(); it.killProcess(); it.launch(Main); }
    ${script}`,
    modules,
  );
  expect([failure, warnings]).toEqual([null, undefined]);
  return output.join(' ');
}

test.each([
  ['class S { static n = 0; }', 'console.log(++S.n);'],
  ['class S { static n: number; }', 'S.n = (S.n ?? 0) + 1; console.log(S.n);'],
  ['class S { static readonly all: number[] = [] }', 'console.log(S.all.push(0));'],
  ['class S { static #n = 0; static next() { return ++this.#n; } }', 'console.log(S.next());'],
  [
    'class S { n = 0; private static one?: S; static get() { return (S.one ??= new S()); } }',
    'console.log(++S.get().n);',
  ],
  ['class S { n = 0; static INSTANCE = new S(); }', 'console.log(++S.INSTANCE.n);'],
  ['class S { static all; static { S.all = []; } }', 'console.log(S.all.push(0));'],
  ['class B { static n = 0 }\nclass S extends B {}', 'S.n++; console.log(B.n);'],
  ['class S { static handler = new Handler(); static n = 0; }', 'S.handler.post(() => console.log(++S.n));'],
  ["import { S } from './s.ts';", 'console.log(++S.n);'],
])('survives a turn and not the process: %s', (declarations, body) => {
  const script = 'const phone = start(); phone.rotate(90); restart(phone);';
  expect(outputOf(declarations, body, script, { 's.ts': 'export class S { static n = 0; }' })).toMatch(
    /^1 2 1( 2)?$/,
  );
});

const COUNTER = 'class S { static n = 0; }';

test('each device has its own', () => {
  const script = 'const [a, b] = [start(), start()]; a.rotate(90); restart(b); a.rotate(0);';
  expect(outputOf(COUNTER, 'console.log(++S.n);', script)).toBe('1 1 2 1 3');
});

test('the script sees those of the process that used them last, until it dies', () => {
  const script =
    'const phone = start(); console.log(S.n); phone.killProcess({ settle: false }); console.log(S.n);';
  expect(outputOf(COUNTER, 'S.n = 5;', script)).toBe('5 0');
});

test('what the script assigns reaches every device, until the process dies', () => {
  const script = 'S.n = 7; const [a, b] = [start(), start()]; restart(a); S.n = 8; b.rotate(90);';
  expect(outputOf(COUNTER, 'console.log(S.n);', script)).toBe('7 7 0 8');
});

test('module-level variables, and classes that only the script uses, outlive a process', () => {
  const script = 'S.n++; restart(start()); console.log(S.n, created);';
  expect(outputOf(`${COUNTER} let created = 0;`, 'created++;', script)).toBe('1 2');
});

test('a nested class stays the same class', () => {
  const declarations = 'class S { static Inner = class {}; } const first = S.Inner;';
  expect(outputOf(declarations, 'console.log(S.Inner === first, S.Inner.name);', 'restart(start());')).toBe(
    'true Inner true Inner',
  );
});
