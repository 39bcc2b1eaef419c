import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../../scripts/other-browsers.ts';
import { type Driver, WINDOW } from './driver.ts';

const COMMAND_LIMIT_MS = 90_000;
/** WebKit sometimes never answers. */
const SCREENSHOT_LIMIT_MS = 10_000;
const CONTROL_KEY = '\uE009';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** One command of W3C WebDriver. */
async function send(url: string, body?: object) {
  const signal = AbortSignal.timeout(url.endsWith('/screenshot') ? SCREENSHOT_LIMIT_MS : COMMAND_LIMIT_MS);
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    body: body && JSON.stringify(body),
    signal,
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** Starts a display and the WebDriver server, with a home folder of their own. */
async function startServer(): Promise<{ url: string; stop(): void }> {
  const home = mkdtempSync(join(tmpdir(), 'relaunch-webkit-'));
  const children: ChildProcess[] = [];
  const stop = (): void => {
    // Each leads a process group, which holds the browser and its helpers too.
    for (const { pid, exitCode, signalCode } of children.splice(0).reverse()) {
      if (pid && exitCode === null && signalCode === null) process.kill(-pid);
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);

  const screen = ['-screen', '0', `${WINDOW.width}x${WINDOW.height + 100}x24`];
  const display = spawn(findProgram('display'), ['-displayfd', '1', '-nolisten', 'tcp', ...screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  children.push(display);
  const [number] = await once(display.stdout, 'data');

  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    DISPLAY: `:${`${number}`.trim()}`,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const args = ['--host=127.0.0.1', `--port=${port}`];
  children.push(spawn(findProgram('webDriver'), args, { env, stdio: 'ignore', detached: true }));

  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await send(`${url}/status`).catch(() => null)); tries++) {
    if (tries === 300) throw new Error('WebKitWebDriver did not start.');
    await sleep(100);
  }
  return { url, stop };
}

/** WebKitGTK's MiniBrowser, which has Safari's engine and does no networking of its own. */
export async function launchWebKit(): Promise<Driver> {
  const server = await startServer();
  const options = { binary: findProgram('webKit'), args: ['--automation'] };
  const { sessionId } = await send(`${server.url}/session`, {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const session = `${server.url}/session/${sessionId}`;
  const command = (path: string, body?: object) => send(`${session}/${path}`, body);
  const act = (source: object) => command('actions', { actions: [source] });
  const keys = (actions: object[]) => act({ type: 'key', id: 'keyboard', actions });
  const stroke = (value: string) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  await command('window/rect', { x: 0, y: 0, ...WINDOW });
  return {
    open: (url) => command('url', { url }),
    evaluate: (script, ...args) =>
      command('execute/sync', { script: `return (${script})(...arguments)`, args }),
    clickAt: (x, y) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: [
          { type: 'pointerMove', x, y },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    type: (text) => keys([...text].flatMap(stroke)),
    selectAll: () => keys(stroke(CONTROL_KEY).toSpliced(1, 0, ...stroke('a'))),
    async chooseFile(selector, path) {
      const [id] = Object.values(await command('element', { using: 'css selector', value: selector }));
      await command(`element/${id}/value`, { text: path });
    },
    screenshot: async () => Buffer.from(await command('screenshot'), 'base64'),
    async close() {
      server.stop();
    },
  };
}
