import { gzipSync } from 'node:zlib';
import { ORIGIN } from '../support/settings.ts';
import { scriptsUpToLoad } from '../support/site.ts';
import { behindSlowNetwork } from '../support/slow-network.ts';
import { expect, test } from '../support/test.ts';
import { interleave, round } from './rounds.ts';

const ROUNDS = { loopback: 15, slow: 3 };
/** `sensor` embeds the tilt lab, and `clinic` has the most cells. */
const CHAPTERS = ['/one-rotation/', '/sensor/'];
const WITH_CELLS = [...CHAPTERS, '/clinic/'];
const NO_CELL = '/reference/fidelity/';

/**
 * In the page, before it is parsed: sets `window.painted` to when the browser put the first text of an element
 * on screen. The page is scrolled to it as soon as it exists, since what is out of sight is never painted.
 */
function timePaintOf(selector) {
  const marker = new MutationObserver(() => {
    const subject = document.querySelector(selector);
    if (!subject) return;
    for (const part of [subject, ...subject.querySelectorAll('*')])
      part.setAttribute('elementtiming', 'subject');
    if (!subject.nextElementSibling) return;
    marker.disconnect();
    requestAnimationFrame(
      () => subject.getBoundingClientRect().top > innerHeight - 100 && subject.scrollIntoView(),
    );
  });
  marker.observe(document, { childList: true, subtree: true });
  window.painted = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${location.pathname} reported no paint of ${selector}.`)), 20_000);
    const observer = new PerformanceObserver((list) => resolve(list.getEntries()[0].renderTime));
    observer.observe({ type: 'element', buffered: true });
  });
}

const opening = (origin, path) => async (page) => {
  await page.addInitScript(timePaintOf, path === NO_CELL ? '.sl-markdown-content > p' : '.cell-grid');
  await page.goto(origin + path);
  return page.evaluate(async () => ({
    paint: await window.painted,
    load: performance.getEntriesByType('navigation')[0].loadEventStart,
  }));
};

async function comparePaints(browser, origin, rounds) {
  // The clinic opens on its index, and lays out a case only once it is near.
  const paths = [...CHAPTERS, NO_CELL];
  const figures = await interleave(
    browser,
    rounds,
    paths.map((path) => opening(origin, path)),
  );
  const row = ({ paint, load }) => ({
    'paint ms': paint,
    'times the plain page': round(paint / figures.at(-1).paint),
    'load event ms': load,
  });
  console.table(Object.fromEntries(paths.map((path, index) => [path, row(figures[index])])));
}

test('what a page weighs up to its load event', async ({ page, request }) => {
  const kilobytes = async (urls) => {
    const bodies = await Promise.all(urls.map(async (url) => (await request.get(url)).body()));
    return round(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000);
  };
  const table = {};
  for (const path of [...WITH_CELLS, NO_CELL]) {
    await page.goto(path);
    await page.waitForLoadState('networkidle');
    table[path] = {
      'script KB': await kilobytes(await scriptsUpToLoad(page)),
      'HTML KB': await kilobytes([path]),
    };
  }
  console.table(table);
  console.log('Gzipped. Script goal: 70 KB');
  for (const path of WITH_CELLS) expect(table[path]['script KB']).toBeLessThanOrEqual(70);
});

test('the paint of the first cell, against the first paragraph of a page with none', async ({ browser }) => {
  console.log('Over loopback (goal for a chapter: 1.2 times)');
  await comparePaints(browser, ORIGIN, ROUNDS.loopback);
  const network = await behindSlowNetwork(ORIGIN);
  console.log('On slow 4G');
  await comparePaints(browser, network.origin, ROUNDS.slow).finally(network.close);
});
