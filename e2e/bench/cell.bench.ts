import { globSync } from 'node:fs';
import { Cell, scenarioFile } from '../support/cell.ts';
import { DIST } from '../support/settings.ts';
import { savingData } from '../support/site.ts';
import { test } from '../support/test.ts';
import { interleave, median, round } from './rounds.ts';

const ROUNDS = 11;
/** Each of these opens a browser context, which takes seconds. */
const COLD_ROUNDS = 7;
const SCENARIO = scenarioFile('playground/counter.ts');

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

test('the first Run with nothing fetched ahead, against a bare sandbox', async ({ browser }) => {
  const onPlayground = (measure) => async (page) => {
    await savingData(page);
    await page.goto('/playground/', { waitUntil: 'networkidle' });
    return { ms: await measure(page) };
  };
  const [cell, bare] = await interleave(browser, COLD_ROUNDS, [
    onPlayground((page) => page.locator('[data-playground]').evaluate(timeRun)),
    onPlayground(async (page) => (await bareRuns(page, 1))[0]),
  ]);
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
  await cell.openMonaco();
  const edited = await timeRuns((turn) => cell.write(SCENARIO.replace('Type here', `Edit ${turn}`)));
  const bare = round(median((await bareRuns(page, 1 + ROUNDS)).slice(1)));
  console.log(`Warm Run: ${unchanged} ms as written, ${edited} ms after an edit in Monaco (goal: 50)`);
  console.log(`A warm round trip to the bare sandbox: ${bare} ms`);
});
