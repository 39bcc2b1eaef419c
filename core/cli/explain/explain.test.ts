import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { EXAMPLE_LOG } from '../../diagnose/log/example.ts';

const MAIN = fileURLToPath(new URL('../main.ts', import.meta.url));
const explain = (input, ...args) =>
  spawnSync(process.execPath, [MAIN, 'explain', ...args], { input, encoding: 'utf8' });

describe('relaunch explain', { timeout: 20_000 }, () => {
  it('tells the story in 80 columns, and lets nothing in the log steer the terminal', () => {
    const hostile = `I/ActivityManager: Killing 5:${'long.'.repeat(40)}name/u0a1 (adj 0): \x1b]0;title\x07 \u202e ${'日'.repeat(60)}`;
    const { status, stdout } = explain(EXAMPLE_LOG + hostile, '-');
    expect(status).toBe(0);
    expect(stdout).toContain('Line 2: UploadActivity was recreated');
    expect(stdout).toContain('clinic/#not-attached');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout.split('\n').filter((line) => line.replaceAll('日', '..').length > 80)).toEqual([]);
  });

  it('prints JSON, or a scenario', () => {
    expect(JSON.parse(explain(EXAMPLE_LOG, '-', '--json').stdout)).toMatchObject({
      version: 1,
      deaths: [{ line: 12 }],
    });
    expect(explain(EXAMPLE_LOG, '-', '--replay', '7').stdout).toContain(
      'class UploadActivity extends Activity',
    );
  });

  it('names the cause when it cannot', () => {
    expect(explain('', 'missing.txt')).toMatchObject({
      status: 1,
      stderr: 'missing.txt: There is no such file.\n',
    });
    expect(explain(Buffer.alloc(99), '-')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('binary'),
    });
    expect(explain(EXAMPLE_LOG, '-', '--replay', '3')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Try 2, 7.'),
    });
  });
});
