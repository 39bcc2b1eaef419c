import { globSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Cell, scenarioFile } from '../support/cell.ts';
import { DIST } from '../support/settings.ts';
import { expect, test } from '../support/test.ts';

const ROUNDS = 11;
/** Each of these opens a browser context, which takes seconds. Paints vary the most. */
const COLD_ROUNDS = { paint: 25, run: 7 };
const CHAPTER = '/one-rotation/';
/** It embeds the tilt lab, which wakes sooner than other cells. */
const WITH_LAB = '/sensor/';
const NO_CELL = '/reference/fidelity/';
const SCENARIO = scenarioFile('playground/counter.ts');

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const round = (value) => Number(value.toPrecision(3));

/** Takes each measure in turn, in a browser context of its own, and returns the medians of their fields. */
async function interleave(browser, rounds, ...measures) {
  const samples = measures.map(() => []);
  for (let turn = 0; turn < rounds; turn++) {
    for (const [index, measure] of measures.entries()) {
      const page = await browser.newPage();
      await page.waitForTimeout(300); // The new window's own start-up is not the page's.
      samples[index].push(await measure(page));
      await page.close();
    }
  }
  const medians = (all) =>
    Object.keys(all[0]).map((field) => [field, round(median(all.map((one) => one[field])))]);
  return samples.map((all) => Object.fromEntries(medians(all)));
}

const opening = (path) => async (page) => {
  const bodies = [];
  page.on('response', (response) => bodies.push(response.body().then((body) => [response.url(), body])));
  await page.goto(path, { waitUntil: 'networkidle' });
  const paint = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const observer = new PerformanceObserver((list) => resolve(list.getEntries().at(-1).startTime));
        observer.observe({ type: 'largest-contentful-paint', buffered: true });
      }),
  );
  // Whatever comes later, such as a prefetched link, may be cut off when the page closes.
  page.removeAllListeners('response');
  const files = await Promise.all(bodies);
  const kilobytes = (pattern) =>
    files.reduce((sum, [url, body]) => sum + (pattern.test(url) ? gzipSync(body).length : 0), 0) / 1000;
  return { 'JS KB': kilobytes(/\.js$/), 'all KB': kilobytes(/./), 'LCP ms': paint };
};

/** In the page: from a click on Run, with no hover before it, to the frame after the result. */
function timeRun(root) {
  return new Promise((resolve) => {
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (root.ariaBusy !== 'false' || root.querySelector('[data-asleep]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(root, { subtree: true, attributeFilter: ['aria-busy', 'data-asleep'] });
    root.querySelector('.cell-run').click();
  });
}

/**
 * In the page: the least that running a scenario takes. The same Worker script, with no page around it.
 * Returns the time of each of `runs` round trips; the first includes starting up.
 */
async function timeBareSandbox([url, code, runs]) {
  let start = performance.now();
  const frame = document.createElement('iframe');
  frame.sandbox = 'allow-scripts';
  frame.srcdoc = `<script>onmessage = (e) => new Worker(URL.createObjectURL(new Blob([e.data]))).postMessage(0, e.ports)</script>`;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  document.body.append(frame);
  const [source] = await Promise.all([import(url), loaded]);
  const { port1, port2 } = new MessageChannel();
  frame.contentWindow.postMessage(source.default, '*', [port2]);
  const times = [];
  while (times.length < runs) {
    port1.postMessage({ type: 'run', job: { file: 'counter.ts', code } });
    await new Promise((resolve) => {
      port1.onmessage = ({ data }) => data.devices && resolve();
    });
    times.push(performance.now() - start);
    start = performance.now();
  }
  return times;
}

function bareRuns(page, runs) {
  const [worker] = globSync('_astro/*sandbox-worker*.js', { cwd: DIST });
  return page.evaluate(timeBareSandbox, [`/${worker}`, SCENARIO, runs]);
}

test('opening a chapter, against a page with no cell', async ({ browser }) => {
  const [chapter, withLab, plain] = await interleave(
    browser,
    COLD_ROUNDS.paint,
    ...[CHAPTER, WITH_LAB, NO_CELL].map(opening),
  );
  console.table({ [CHAPTER]: chapter, [WITH_LAB]: withLab, [NO_CELL]: plain });
  const paints = [chapter, withLab].map((page) => round(page['LCP ms'] / plain['LCP ms']));
  console.log(`Paint: ${paints.join(' and ')} times the plain page (goal: 1.2). JS goal: 70 KB`);
  expect(Math.max(chapter['JS KB'], withLab['JS KB'])).toBeLessThanOrEqual(70);
});

test('the first Run, against a bare sandbox', async ({ browser }) => {
  const onPlayground = (measure) => async (page) => {
    await page.goto('/playground/', { waitUntil: 'networkidle' });
    return { ms: await measure(page) };
  };
  const [cell, bare] = await interleave(
    browser,
    COLD_ROUNDS.run,
    onPlayground((page) => page.locator('[data-playground]').evaluate(timeRun)),
    onPlayground(async (page) => (await bareRuns(page, 1))[0]),
  );
  console.log(
    `First Run: ${cell.ms} ms, ${round(cell.ms / bare.ms)} times the bare ${bare.ms} ms (goal: 1.5)`,
  );
});

test('a warm Run, to the painted result', async ({ page }) => {
  const cell = await Cell.first(page, '/playground/');
  const timeRuns = async (prepare) => {
    const times = [];
    for (let turn = 0; turn < ROUNDS; turn++) {
      await prepare(turn);
      await page.waitForTimeout(1000); // A reader's pause, in which a spare Worker starts.
      times.push(await cell.root.evaluate(timeRun));
    }
    return round(median(times));
  };
  await cell.run();
  const unchanged = await timeRuns(() => {});
  const edited = await timeRuns((turn) => cell.write(SCENARIO.replace('Type here', `Edit ${turn}`)));
  const bare = round(median((await bareRuns(page, 1 + ROUNDS)).slice(1)));
  console.log(`Warm Run: ${unchanged} ms as written, ${edited} ms after an edit in Monaco (goal: 50)`);
  console.log(`A warm round trip to the bare sandbox: ${bare} ms`);
});
