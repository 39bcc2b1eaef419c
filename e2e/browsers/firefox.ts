import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import puppeteer, { type ElementHandle } from 'puppeteer-core';
import { findProgram } from '../../scripts/other-browsers.ts';
import { type Driver, WINDOW } from './driver.ts';

/** Firefox must not call home during a test. Whatever it still tries goes to a proxy of ours that hangs up. */
function quietPreferences(proxyPort: number): Record<string, unknown> {
  return {
    'app.normandy.enabled': false,
    'browser.region.update.enabled': false,
    'dom.push.connection.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
  };
}

/** Headless Firefox has no pointer. This one is coarse, as on a phone, so it gets the light editor. */
const TOUCH = { 'ui.primaryPointerCapabilities': 1, 'ui.allPointerCapabilities': 1 };

/** The system's Firefox, over WebDriver BiDi. */
export async function launchFirefox(): Promise<Driver> {
  const proxy = createServer((socket) => socket.destroy()).unref();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox'),
    defaultViewport: WINDOW,
    timeout: 120_000,
    extraPrefsFirefox: {
      ...quietPreferences((proxy.address() as AddressInfo).port),
      ...TOUCH,
      // Otherwise it would download the whole book for offline use.
      'dom.serviceWorkers.enabled': false,
    },
  });
  const page = await browser.newPage();
  return {
    open: async (url) => void (await page.goto(url, { timeout: 60_000 })),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async selectAll() {
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
    },
    async chooseFile(selector, path) {
      await ((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(path);
    },
    screenshot: async () => Buffer.from(await page.screenshot()),
    async close() {
      await browser.close();
      proxy.close();
    },
  };
}
