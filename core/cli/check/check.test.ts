import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { check } from './check.ts';

const COOKBOOK = fileURLToPath(new URL('../../diagnose/manifest/fixtures/cookbook.xml', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'relaunch-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(text) {
  writeFileSync(join(folder, 'AndroidManifest.xml'), text);
  return join(folder, 'AndroidManifest.xml');
}

async function run(...args) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    const code = await check(args);
    const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    return { code, out, err };
  } finally {
    vi.restoreAllMocks();
  }
}

describe('relaunch check', () => {
  it('prints JSON with the names as written and the aliases apart', async () => {
    const { code, out } = await run(COOKBOOK, '--json');
    const { activities, aliases } = JSON.parse(out);
    expect(code).toBe(0);
    expect(activities.map(({ changes }) => changes.rotate.verdict)).toEqual([
      'relaunch',
      'handled',
      'unaffected',
      'depends',
    ]);
    expect(activities[0]).toMatchObject({
      name: '.Main',
      changes: { night: { reason: expect.stringContaining('uiMode') } },
    });
    expect(aliases).toEqual([{ name: '.Shortcut', line: 22, targetActivity: '.Main' }]);
  });

  it('prints the findings, then a table with numbered reasons', async () => {
    const { out } = await run(COOKBOOK, '--model', 'tablet');
    expect(out).toMatch(
      /Target SDK 37, assumed.*ignored-lock.*line 19: Scanner.*\n\.Main +relaunch 1 .*\n +1 +This changes/s,
    );
  });

  it.each([
    ['warning', 1],
    ['error', 0],
    ['rotate:relaunch', 1],
    ['locale:handled, unknown-flag', 0],
    ['error,ignored-lock', 1],
  ])('with --fail-on %s exits with %i', async (list, code) => {
    expect((await run(COOKBOOK, '--fail-on', list)).code).toBe(code);
  });

  it('refuses a misspelled condition, which would never fail', async () => {
    await expect(run(COOKBOOK, '--fail-on', 'rotat:relaunch')).rejects.toThrow('Did you mean "rotate"?');
  });

  it('says why a file cannot be read, and prints no report', async () => {
    const broken = await run(fileWith('<manifest>\n<a></manifest>'), '--json');
    expect(broken).toEqual({
      code: 1,
      out: '',
      err: expect.stringContaining('AndroidManifest.xml:2: The XML is broken'),
    });
    expect((await run(join(folder, 'missing.xml'))).err).toContain('no such file');
    expect((await run(folder)).err).toContain('is a folder');
  });

  it('spells out the control characters in a name', async () => {
    const file = fileWith('<activity android:name="A&#x9b;31m&#10;B&#x202e;"/>');
    expect((await run(file)).out).toContain('A\\u009b31m\\nB\\u202e');
    expect(JSON.parse((await run(file, '--json')).out).activities[0].name).toBe('A\u009b31m\nB\u202e');
  });
});
