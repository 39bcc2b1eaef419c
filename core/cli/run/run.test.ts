import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'relaunch-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs the command in this process, which is far quicker than starting one. */
function relaunchRun(...args) {
  const written = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      written[stream] += text;
      return true;
    });
  }
  const status = run(args);
  return { status, ...written };
}

function spawn(...args) {
  const main = fileURLToPath(new URL('../main.ts', import.meta.url));
  return spawnSync(process.execPath, [main, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 });
}

const TURN = `import { Activity, Device, expect } from 'android';
class Main extends Activity {}
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.rotate(90);
console.log('转到', phone.rotation);
expect(phone.rotation).toBe(90);
`;
const turn = file('turn.ts', TURN);

describe('run', () => {
  it('prints each action with its callbacks', () => {
    const { status, stdout } = relaunchRun(turn, '--api', '22');
    expect(status).toBe(0);
    expect(stdout).toContain('Android 5.1 (API 22), phone, target SDK 22');
    expect(stdout).toMatch(/rotate\(90\)[\s\S]*Main#1: onPause onSaveInstanceState onStop/);
    expect(stdout).toMatch(/转到 90\n\n1 expectation held\.\n$/);
  });

  it('prints JSON of a fixed shape', () => {
    const json = JSON.parse(
      relaunchRun(turn, '--json', '--api=34', '--target-sdk=27', '--model=tablet').stdout,
    );
    expect(json).toEqual({
      version: 1,
      ok: true,
      passed: 1,
      failure: null,
      output: ['转到 90'],
      devices: [
        {
          api: 34,
          model: 'tablet',
          targetSdk: 27,
          time: expect.any(Number),
          rotation: 90,
          crash: null,
          dropped: 0,
          events: expect.any(Array),
        },
      ],
    });
    expect(Object.keys(json.devices[0].events[0]).join(' ')).toBe(
      'id time process thread kind class method subject parent details',
    );
  });

  it('prints Mermaid at the chosen detail', () => {
    const brief = relaunchRun(turn, '--mermaid', '--detail', 'callbacks').stdout;
    expect(brief).toMatch(/^sequenceDiagram\n[\s\S]*onDestroy/);
    expect(relaunchRun(turn, '--mermaid').stdout.length).toBeGreaterThan(brief.length);
  });

  it.each([
    ['a BOM and CRLF', `\uFEFF${TURN.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', Buffer.from(`\uFEFF${TURN}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${TURN}`, 'utf16le').swap16()],
  ])('reads a file with %s', (_, content) => {
    expect(relaunchRun(file('encoded.ts', content), '--quiet')).toEqual({
      status: 0,
      stdout: '转到 90\n',
      stderr: '',
    });
  });

  it('keeps control characters away from the terminal', () => {
    const noisy = file('noisy.ts', String.raw`console.log('\x1b[2J\r\x9b'); throw new Error('\x07');`);
    const { stdout, stderr } = relaunchRun(noisy, '--quiet');
    expect(stdout).toBe(`${String.raw`\u001b[2J\u000d\u009b`}\n`);
    expect(stderr).toContain(String.raw`\u0007`);
    expect(JSON.parse(relaunchRun(noisy, '--json').stdout).output).toEqual(['\x1b[2J\r\x9b']);
  });

  it.each([
    [file('failing.ts', `${TURN}expect(1).toBe(2);`), 'failing.ts:9: Expected the value to be 2'],
    [file('huge.ts', ' '.repeat(2_000_000)), 'the limit is 256 KB'],
    [join(folder, 'absent.ts'), 'absent.ts: There is no such file'],
    [folder, 'This is a folder'],
  ])('exits with 1 and says why (%#)', (path, words) => {
    const { status, stdout, stderr } = relaunchRun(path, '--json');
    expect([status, JSON.parse(stdout).ok]).toEqual([1, false]);
    expect(stderr).toContain(words);
  });

  it.each([
    [[], 'Name one scenario file'],
    [[turn, '--jsno'], 'Did you mean "--json"?'],
    [[turn, '--api', '28'], 'one of 10, 18, 22, 29, 34, 36, 37'],
    [[turn, '--api', '--json'], '--api needs a value'],
    [[turn, '--target-sdk', '3x'], 'whole number'],
    [[turn, '--model', 'tablt'], 'Did you mean "tablet"?'],
    [[turn, '--json', '--quiet'], 'only one of'],
  ])('refuses a wrong command line (%#)', (args, words) => {
    expect(() => relaunchRun(...args)).toThrow(words);
  });
});

describe('the process', () => {
  it('follows relative imports from any folder, and sends all its output down a pipe', () => {
    mkdirSync(join(folder, 'sub'));
    file('count.ts', 'export const count = 50_000;');
    file('sub/many.ts', `import { count } from '../count'; for (let i = 1; i <= count; i++) console.log(i);`);
    const { status, stdout } = spawn('run', 'sub/many.ts', '--quiet');
    expect([status, stdout.slice(-7)]).toEqual([0, '\n50000\n']);
  });

  it('stops an endless loop, keeping the output so far', () => {
    file('loop.ts', `console.log('before'); while (true) {}`);
    expect(spawn('run', 'loop.ts', '--timeout', '1')).toMatchObject({
      status: 1,
      stdout: 'before\n',
      stderr: expect.stringContaining('loop.ts: Stopped after 1 s'),
    });
  });

  it('runs a file whose comments are in GBK, and warns on standard error', () => {
    const comment = Buffer.from([0x2f, 0x2f, 0xd0, 0xfd, 0xd7, 0xaa, 0x0a]);
    file(
      'gbk.ts',
      Buffer.concat([comment, Buffer.from("import { View } from 'android';\nconsole.log(View.GONEE);")]),
    );
    expect(spawn('run', 'gbk.ts')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^gbk.ts:3: warning: View.GONEE does not exist/),
    });
  });

  it('fails when an async function throws', () => {
    file('late.ts', `async function main() {\n  throw new Error('late');\n}\nmain();`);
    expect(spawn('run', 'late.ts')).toMatchObject({ status: 1, stderr: 'late.ts:2: Error: late\n' });
  });

  it('has help, a version, and exit code 2 for a wrong command', () => {
    expect(spawn('--help').stdout).toMatch(/Usage: relaunch <command>[\s\S]*run/);
    expect(spawn('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(spawn('runn')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "run"?'),
    });
  });
});
