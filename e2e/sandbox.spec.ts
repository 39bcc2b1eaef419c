import { once } from 'node:events';
import { createServer } from 'node:http';
import { Cell } from './support/cell.ts';
import { expect, test } from './support/test.ts';

// A touch screen gets the light editor, which loads in a fraction of Monaco's time.
test.use({ hasTouch: true });

const app = (body, script = '') => `import { Activity, Device, Log, TextView } from 'android';
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    ${body}
  }
}
const phone = new Device();
phone.install({ activities: [{ class: Main }] });
${script}
phone.launch(Main);
console.log('done');`;

test('each kind of failure is told, and the next Run works', async ({ page, problems }) => {
  const cell = await Cell.first(page, '/playground/');
  const failures = [
    ['const a = 1;\nconst = 2;', /Line 2: .*/],
    ["\n\nthrow new Error('mine');", /Line 3: .*mine/],
    [app("throw new Error('boom');"), /The app crashed\. Line 5: .*boom/],
    ['setTimeout(() => {}, 1);', /Line 1: .*postDelayed/],
    [app('this.recreate();'), /What repeats: .*Main\.onCreate/],
    [`//${'x'.repeat(256 * 1024)}`, /256 KB/],
    ["import { Device } from 'android';\nDevice.prototype.launch = null;\nwhile (true) {}", /2 seconds/],
  ];
  for (const [code, message] of failures) {
    await cell.run(code);
    await expect(cell.alert).toContainText(message);
  }
  await expect(cell.editor).toContainText('while (true)');
  await cell.run(app(''));
  await expect(cell.console).toHaveText('done');
  await expect(cell.alert).toHaveCount(0);

  await test.step('an endless action is stopped while the page goes on answering', async () => {
    await cell.run(app('while (saved) {}'));
    await cell.button('Rotate left').click();
    await cell.button('More').click();
    await expect(cell.button('Kill process')).toBeVisible();
    await expect(cell.alert).toContainText('2 seconds');
    await cell.button('Reset').click();
    await cell.button('Rotate left').click();
    await cell.expectRotation(90);
  });

  await test.step('a long trace keeps its newest events, and says so', async () => {
    await cell.run(app("for (let i = 0; i < 100_000; i++) Log.d('t', 'm');"));
    await expect(cell.root).toContainText('keeps the newest 100,000');
  });
  expect(problems).toEqual([]);
});

test('reader code reaches neither a server, nor storage, nor the page, nor the next run', async ({
  page,
}) => {
  const hits = [];
  const server = createServer((_, response) => response.end()).on('connection', (socket) =>
    hits.push(socket),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  try {
    const cell = await Cell.first(page, '/playground/');
    await page.evaluate(() => {
      window.heard = [];
      addEventListener('message', ({ data }) => window.heard.push(data));
      new BroadcastChannel('page').onmessage = ({ data }) => window.heard.push(data);
    });
    await cell.run(`const url = 'http://${host}/';
const works = (attempt) => { try { return attempt() !== undefined; } catch { return false; } };
works(() => fetch(url, { mode: 'no-cors' }).catch(() => {}));
works(() => (0, eval)('import("' + url + '")').catch(() => {}));
works(() => new WebSocket('ws://${host}/'));
works(() => new EventSource(url));
works(() => postMessage('hello'));
works(() => new BroadcastChannel('page').postMessage('hello'));
const reached = Object.entries({
  xhr() { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); return true; },
  script: () => importScripts(url) ?? true,
  worker: () => new Worker(url),
  database: () => indexedDB.open('a'),
  cache: () => caches,
  storage: () => localStorage,
  document: () => document,
  parent: () => parent,
}).filter(([, attempt]) => works(attempt));
globalThis.left = 'behind';
console.log(origin, 'reached', reached.map(([name]) => name).join() || 'nothing');`);
    await expect(cell.console).toHaveText('null reached nothing');
    await cell.run('console.log(typeof globalThis.left);');
    await expect(cell.console).toHaveText('undefined');
    expect(await page.evaluate(() => window.heard)).toEqual([]);
    expect(hits).toEqual([]);

    // The server does notice a visitor.
    await page.request.get(`http://${host}/`);
    expect(hits).toHaveLength(1);
  } finally {
    server.close().closeAllConnections();
  }
});

test('markup from the sandbox stays text', async ({ page, problems }) => {
  const markup = '<b class=planted>x</b>';
  const cell = await Cell.first(page, '/playground/');
  const body = `this.setContentView(new TextView({ id: 'label', text: '${markup}' })); Log.d('${markup}', '${markup}');`;
  await cell.run(`${app(body).replace('extends Activity {', `$& static name = '${markup}';`)}
console.log('${markup}');
throw new Error('${markup}');`);
  for (const place of [cell.view('label'), cell.console, cell.alert])
    await expect(place).toContainText(markup);
  for (const tab of await cell.root.getByRole('tab').all()) {
    await tab.click();
    await expect(cell.root.getByRole('tabpanel')).toContainText('planted');
    await expect(page.locator('.planted')).toHaveCount(0);
  }
  expect(problems).toEqual([]);
});
