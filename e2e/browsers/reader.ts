import { writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveSite } from '../../core/cli/serve/server.ts';
import { DIST } from '../support/settings.ts';
import type { Driver } from './driver.ts';
import { launchFirefox } from './firefox.ts';
import { launchWebKit } from './webkit.ts';

const LAUNCHERS = { firefox: launchFirefox, webkit: launchWebKit };
const PATIENCE = { timeout: 45_000, intervals: [50, 100, 200] };

/** Runs in the page. Scrolls to the first such element, and gives its middle once it is still and uncovered. */
async function pointOf(selector: string, name: string | null): Promise<[number, number] | null> {
  const element = [...document.querySelectorAll(selector)].find(
    (it) =>
      (name === null || (it.getAttribute('aria-label') ?? it.textContent).trim() === name) &&
      it.getClientRects().length > 0,
  );
  if (!element || element.matches(':disabled')) return null;
  const middle = (): [number, number] => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const isOnTop = (): boolean => element.contains(document.elementFromPoint(...middle()));
  if (!isOnTop()) element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const before = middle();
  await new Promise((resolve) => setTimeout(resolve, 100));
  return `${before}` === `${middle()}` && isOnTop() ? before : null;
}

/** What a reader does, in any browser. Every step waits for the page. */
export class Reader {
  readonly driver: Driver;
  readonly #book: string;

  constructor(driver: Driver, book: string) {
    this.driver = driver;
    this.#book = book;
  }

  /** Always a fresh load, even if only the hash differs. */
  async open(path: string): Promise<void> {
    await this.driver.open('about:blank');
    await this.driver.open(new URL(path, this.#book).href);
  }

  async forgetEverything(): Promise<void> {
    await this.open('favicon.svg');
    await this.driver.evaluate(() => localStorage.clear());
  }

  async click(selector: string, name: string | null = null): Promise<void> {
    let point: [number, number] | null = null;
    const find = async (): Promise<unknown> => {
      point = await this.driver.evaluate(pointOf, selector, name);
      return point;
    };
    await expect.poll(find, { ...PATIENCE, message: `Click ${selector} ${name ?? ''}` }).not.toBeNull();
    await this.driver.clickAt(...point);
  }

  press(within: string, name: string): Promise<void> {
    return this.click(`${within} button`, name);
  }

  /** The text of all that match, or a field's value. */
  text(selector: string): Promise<string> {
    return this.driver.evaluate(
      (all) => [...document.querySelectorAll(all)].map((it) => it.value || it.textContent).join('\n'),
      selector,
    );
  }

  async sees(selector: string, text: string | RegExp): Promise<void> {
    await expect.poll(() => this.text(selector), { ...PATIENCE, message: selector }).toMatch(text);
  }

  async finds(selector: string): Promise<void> {
    await this.until((wanted) => document.querySelector(wanted) !== null, selector);
  }

  async until<Args extends unknown[]>(check: (...args: Args) => boolean, ...args: Args): Promise<void> {
    const message = `${check} ${JSON.stringify(args)}`;
    await expect.poll(() => this.driver.evaluate(check, ...args), { ...PATIENCE, message }).toBe(true);
  }

  /** Replaces all of a cell's code by pasting, in the editor that this browser ends up with. */
  async write(cell: string, code: string): Promise<void> {
    await this.press(cell, 'Edit');
    await this.until(() => {
      const editor = matchMedia('(pointer: coarse)').matches ? '.cm-editor' : '.monaco-editor';
      return Boolean(document.activeElement?.closest(editor));
    });
    await this.driver.selectAll();
    await this.driver.evaluate((text) => {
      // Firefox empties the clipboard data that is given to a ClipboardEvent's constructor.
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const paste = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), { clipboardData });
      document.activeElement?.dispatchEvent(paste);
    }, code);
  }

  async run(cell: string, code: string): Promise<void> {
    await this.write(cell, code);
    await this.press(cell, 'Run');
  }
}

/** Each test gets a `reader` with empty storage, in its project's browser, on a server of its own. */
export const test = base.extend<{ reader: Reader }, { running: Reader }>({
  running: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const book = await serveSite({ folder: DIST, port: 0 });
      const driver = await LAUNCHERS[project.name]();
      await use(new Reader(driver, book.url));
      await driver.close().finally(book.close);
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  async reader({ running }, use, info) {
    await running.forgetEverything();
    await use(running);
    if (info.status !== info.expectedStatus) {
      const picture = await running.driver.screenshot().catch(() => null);
      if (picture) writeFileSync(info.outputPath('failure.png'), picture);
    }
  },
});
