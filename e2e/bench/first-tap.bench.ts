import { Cell } from '../support/cell.ts';
import { ORIGIN } from '../support/settings.ts';
import { behindSlowNetwork } from '../support/slow-network.ts';
import { PHONE, test } from '../support/test.ts';
import { interleave, round } from './rounds.ts';

const ROUNDS = 5;
const READING_MS = 3000;
const CHAPTER = '/one-rotation/';
/** Its first cell needs both libraries, so it has the most to download. */
const WITH_LIBRARIES = '/compose/';
const SCREENS = { laptop: { viewport: { width: 1366, height: 768 } }, phone: PHONE };

let network: Awaited<ReturnType<typeof behindSlowNetwork>>;
test.beforeAll(async () => {
  network = await behindSlowNetwork(ORIGIN);
});
test.afterAll(() => network.close());

/** Opens a page for the first time and reads it, with no scroll and no pointer near a cell. */
async function read(page, path) {
  const cell = await Cell.first(page, network.origin + path);
  await page.waitForTimeout(READING_MS);
  return cell;
}

/** Presses a button, and gives the time from the press to the frame after the cell has changed as `until` says. */
async function timePress(cell, name, until, meanwhile = async () => {}) {
  const timer = await cell.root.evaluateHandle((root, { text, options }) => {
    const ms = new Promise((resolve) => {
      let start = 0;
      addEventListener('pointerdown', ({ timeStamp }) => (start = timeStamp), { capture: true, once: true });
      const before = root.dataset.rotation;
      const observer = new MutationObserver(() => {
        if (text ? !root.textContent.includes(text) : root.dataset.rotation === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(root, options);
    });
    return { ms };
  }, until);
  await cell.button(name).first().click();
  await meanwhile();
  return timer.evaluate(({ ms }) => ms);
}

const TURNED = { options: { attributeFilter: ['data-rotation'] } };
const TYPED = { text: '§', options: { subtree: true, childList: true, characterData: true } };

const turning = (path) => async (page) => {
  const cell = await read(page, path);
  const upright = (await cell.root.getAttribute('data-rotation')) === '0';
  const [there, back] = upright ? ['Rotate left', 'Rotate right'] : ['Rotate right', 'Rotate left'];
  const first = await timePress(cell, there, TURNED);
  await page.waitForTimeout(1000);
  return { first, second: await timePress(cell, back, TURNED) };
};

const typing = (path) => async (page) => {
  const cell = await read(page, path);
  const type = async () => {
    await page.waitForFunction(() => document.activeElement.closest('.code-editor'));
    await page.keyboard.type(TYPED.text);
  };
  return { ms: await timePress(cell, 'Edit', TYPED, type) };
};

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`the first turn and the first keystroke on slow 4G, on a ${screen}`, async ({ browser }) => {
    const paths = [CHAPTER, WITH_LIBRARIES];
    const measures = paths.flatMap((path) => [turning(path), typing(path)]);
    const figures = await interleave(browser, ROUNDS, measures, { ...options, serviceWorkers: 'allow' });
    const row = ({ first, second }, { ms }) => ({
      'first turn ms': first,
      'second turn ms': second,
      'times (goal: 3)': round(first / second),
      'Edit to typing ms (goal: 1000)': ms,
    });
    console.table(
      Object.fromEntries(paths.map((path, at) => [path, row(figures[2 * at], figures[2 * at + 1])])),
    );
  });
}
