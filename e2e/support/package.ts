import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { npm } from '../../scripts/run.mjs';

/** A user's shell: the machine's own Node, and nothing that this checkout's npm put there. */
const USER_NODE = process.env.npm_node_execpath ?? process.execPath;
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|RELAUNCH_|FORCE_COLOR)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules.\.bin$/.test(folder))
    .join(delimiter),
};

const SCENARIO = `import { Activity, Device } from 'android';
class Main extends Activity {}
const phone: Device = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.rotate(90);
console.log(phone.rotation);
`;

const LIBRARY_SCENARIO = `import { type Bundle, Device } from 'android';
import { ComponentActivity, ViewModel, ViewModelProvider } from 'androidx';
import { Text } from 'compose';
class Model extends ViewModel { created = 0; }
class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const count = ++new ViewModelProvider(this).get(Model).created;
    this.setContent(() => Text(String(count), { id: 'count' }));
  }
}
const phone: Device = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.rotate(90);
console.log(phone.text('count'));
`;

const MANIFEST = `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
  <application><activity android:name=".Main" /></application>
</manifest>`;

/** `folder` is an empty one outside the checkout. */
export const test = base.extend<{ folder: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'relaunch-install-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});

function runIn(cwd: string, program: string, args: string[]): string {
  return execFileSync(program, args, { cwd, env: USER_ENV, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function npmIn(cwd: string, ...args: string[]): string {
  return runIn(cwd, ...npm(...args));
}

export function install(folder: string, source: string): void {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  npmIn(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

const LOG = 'I/ActivityManager( 61): Process com.example.app (pid 700) has died: prev LAST';

function expectCommandsToWork(folder: string): void {
  const relaunch = (...args: string[]): string => npmIn(folder, 'exec', '--no', '--', 'relaunch', ...args);
  writeFileSync(join(folder, 'turn.ts'), SCENARIO);
  expect(relaunch('run', 'turn.ts', '--quiet')).toBe('90');
  writeFileSync(join(folder, 'libraries.ts'), LIBRARY_SCENARIO);
  expect(relaunch('run', 'libraries.ts', '--quiet')).toBe('2');
  writeFileSync(join(folder, 'log.txt'), LOG);
  expect(relaunch('explain', 'log.txt')).toContain('Line 1: Process com.example.app died');
  writeFileSync(join(folder, 'AndroidManifest.xml'), MANIFEST);
  const { activities } = JSON.parse(relaunch('check', 'AndroidManifest.xml', '--json'));
  expect(activities).toMatchObject([{ name: '.Main', changes: { rotate: { verdict: 'relaunch' } } }]);
  expect(relaunch('check', resolve('core/diagnose/apk/fixtures/notes.apk'))).toContain('Target SDK 36');
}

/** The expected error shows that the types are there: were they `any`, it would be an unused directive. */
function expectTypedImport(folder: string): void {
  const misuse = "// @ts-expect-error\nexport const misuse = () => phone.rotate('left');";
  writeFileSync(join(folder, 'library.ts'), SCENARIO.replace("'android'", "'relaunch'") + misuse);
  const fromPackage = LIBRARY_SCENARIO.replace("'android'", "'relaunch'").replace(
    /'(androidx|compose)'/g,
    "'relaunch/$1'",
  );
  writeFileSync(join(folder, 'exports.ts'), fromPackage);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  runIn(folder, USER_NODE, [
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'library.ts',
    'exports.ts',
  ]);
  expect(runIn(folder, USER_NODE, ['library.js'])).toBe('90');
  expect(runIn(folder, USER_NODE, ['exports.js'])).toBe('2');
}

async function expectBookServed(folder: string): Promise<void> {
  const command = join(folder, 'node_modules/relaunch/lib/cli/main.js');
  const server = spawn(USER_NODE, [command, 'serve', '--port', '0'], { cwd: folder, env: USER_ENV });
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
    expect(String(said)).toContain('http://127.0.0.1:');
    const url = /http:\S+/.exec(String(said))?.[0];
    expect(await (await fetch(`${url}zh-cn/`)).text()).toContain('data-playground');
  } finally {
    server.kill();
  }
}

export async function expectInstallToWork(folder: string): Promise<void> {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const tools = Object.keys(devDependencies).filter((name) => existsSync(join(folder, 'node_modules', name)));
  expect(tools).toEqual([]);
  expectCommandsToWork(folder);
  expectTypedImport(folder);
  await expectBookServed(folder);
}
