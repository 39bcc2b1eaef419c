import { describe, expect, it } from 'vitest';
import { locate } from './error-location.ts';
import { SCENARIO_LIMIT } from './limits.ts';
import { Session } from './session.ts';

const run = (code, options = {}) => new Session({ file: 'book/main.ts', code, ...options }).run();

const APP = `import { Activity, Device, expect } from 'android';
export class Main extends Activity {}
export const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
`;

describe('a run', () => {
  it('reports devices, output and expectations, and keeps the exports', () => {
    const code = `${APP}console.log('at', phone.rotation, [{ a: 'b' }]); expect(1).toBe(1); new Device({ api: 10 });`;
    const session = new Session({
      file: 'main.ts',
      code,
      defaults: { api: 22, targetSdk: 19, model: 'tablet' },
    });
    expect(session.run()).toMatchObject({
      devices: [{ api: 22, targetSdk: 19, model: 'tablet' }, { api: 10 }],
      output: ['at 0 [{ a: "b" }]'],
      passed: 1,
      failure: null,
    });
    expect(session.exports.Main.name).toBe('Main');
  });

  it('stays alive, and answers an action with only what is new', () => {
    const session = new Session({ file: 'main.ts', code: `${APP}console.log('once');` });
    const before = session.run().devices[0].events.at(-1).id;
    const { devices, output } = session.act(0, { type: 'rotate', degrees: 90 });
    expect(devices[0].events[0]).toMatchObject({ id: before + 1, kind: 'action' });
    expect(devices[0].state.display.picture.rotation).toBe(1);
    expect(output).toEqual([]);
    expect(session.act(3, { type: 'home' }).failure.text.en).toContain('no device number 4');
  });

  it('lets a scenario shadow the names that it is given', () => {
    expect(
      run(`const console = 1, setTimeout = 2; export const sum = console + setTimeout;`).failure,
    ).toBeNull();
  });

  it('bounds its output', () => {
    const { output } = run(`for (let i = 0; i < 5000; i++) console.log('%s %d', 'line', i);`);
    expect(output.slice(-2)).toEqual(['line 999', '… (+4000)']);
    expect(run(`console.log('x'.repeat(1e7))`).output[0].length).toBeLessThan(300_000);
  });

  it('can carry on after a failed expect', () => {
    const code = `${APP}expect(1).toBe(2);\nexpect(1).toBe(3);\nconsole.log('end');`;
    expect(run(code)).toMatchObject({ output: [], failure: { line: 6 } });
    expect(run(code, { keepGoing: true })).toMatchObject({ output: ['end'], failure: { line: 6 } });
  });
});

describe('a failure', () => {
  it.each([
    ['syntax', 'const = 1;', 'Syntax error'],
    ['syntax', 'let a; let a;\n\n', 'already been declared'],
    ['syntax', 'async function f() { await phone.rotate(90); }', 'nothing to await'],
    ['syntax', 'await phone.rotate(90);', 'nothing to await'],
    ['exception', 'null.x;', 'TypeError'],
    ['exception', 'phone.rotate(45);', '45'],
    ['exception', 'setTimeout(() => {}, 1);', 'postDelayed'],
    ['exception', `import { Activty } from 'android'; new Activty();`, 'Did you mean "Activity"?'],
    ['exception', `import counter from './counter'; counter.x;`, 'no default export'],
    ['exception', `import { x } from 'andriod'; x;`, 'Did you mean "android"?'],
    ['exception', `import { x } from 'node:fs'; x;`, 'Cannot import "node:fs"'],
    ['exception', `import { x } from './countr'; x;`, 'Did you mean "./counter.ts"?'],
    ['exception', `import { cuont } from './counter'; cuont;`, 'does not export "cuont"'],
    ['expectation', 'expect(phone.rotation).toBe(90);', 'to be 90, but it was 0'],
    ['expectation', 'phone.onActivity(Main, () => expect(1).toBe(2));', 'to be 2'],
  ])('of kind %s names the line of %j', (kind, line, words) => {
    const modules = { 'book/counter.ts': 'export const count = 1;' };
    const { failure } = run(`\uFEFF${APP}${line}`.replaceAll('\n', '\r\n'), { modules });
    expect(failure).toMatchObject({ kind, file: 'book/main.ts', line: 6 });
    expect(failure.text.en).toContain(words);
    expect(failure.text['zh-cn']).toMatch(/\p{Script=Han}/u);
  });

  it('is not raised by "await" in a string or a comment', () => {
    expect(run(`// await this\nconsole.log('await that');`).output).toEqual(['await that']);
  });

  it('keeps what happened before it', () => {
    const report = run(`${APP}console.log('before'); throw 7;`);
    expect(report).toMatchObject({ output: ['before'], failure: { line: null, text: { en: '7' } } });
    expect(report.devices[0].events.length).toBeGreaterThan(0);
  });

  it('is not an app’s crash, whose line can be found', () => {
    const { failure, devices } = run(`${APP}phone.onActivity(Main, () => {\n  null.x;\n});`);
    expect(failure).toBeNull();
    expect(locate(devices[0].state.system.crash.stack)).toEqual({ file: 'book/main.ts', line: 7 });
  });

  it('refuses a scenario past the size limit, counted in bytes, before running it', () => {
    const fill = (bytes) => `console.log(1);//${'汉'.repeat(1000)}`.padEnd(bytes - 2000, '.');
    expect(run(fill(SCENARIO_LIMIT)).failure).toBeNull();
    expect(run(fill(SCENARIO_LIMIT + 1))).toMatchObject({ output: [], failure: { kind: 'limit' } });
  });
});

describe('an imported cell', () => {
  const modules = { 'book/first.ts': `${APP}console.log('first'); expect(1).toBe(2);` };

  it('gives its exports but keeps its devices, output and expectations to itself', () => {
    const report = run(`import { Main } from './first'; console.log(Main.name);`, { modules });
    expect(report).toEqual({ devices: [], output: ['Main'], passed: 0, failure: null });
  });

  it('shows its device once the importer drives it', () => {
    const { devices } = run(`import { phone } from '../book/first.ts'; phone.rotate(90);`, { modules });
    expect(devices.map(({ state }) => state.display.picture.rotation)).toEqual([1]);
  });

  it('counts in full in a program', () => {
    const report = run(`import './first.js';`, { modules, style: 'program' });
    expect(report).toMatchObject({ output: ['first'], failure: { file: 'book/first.ts', line: 6 } });
  });

  it('runs once, even in a cycle', () => {
    const cycle = { 'book/b.ts': `import { a } from './main'; console.log('b'); export const b = () => a;` };
    const code = `import { b } from './b'; import './b.ts'; export const a = 1; console.log(b());`;
    expect(run(code, { modules: cycle, style: 'program' }).output).toEqual(['b', '1']);
  });
});
