import { expect, test } from '../support/test.ts';
import { manyTurns, openPanel, runShared, TURNS_TO_FILL } from '../support/trace.ts';

const PANELS = ['Callbacks', 'Calls', 'Sequence', 'State', 'Logcat'];
const STEPS = 40;
const FRAME_MS = 1000 / 60;

/**
 * In the page: drags the slider across the whole trace, one step a frame. A step's time runs from the
 * input event, through rendering, to the end of style and layout.
 */
async function scrub(slider, steps) {
  const times = [];
  for (let step = 0; step < steps; step++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    slider.value = Math.floor((slider.max * step) / steps);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    // Preact renders in microtasks, and a layout effect may ask for another round.
    for (let round = 0; round < 8; round++) await Promise.resolve();
    slider.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  return { median: times[steps / 2], p95: times[Math.floor(steps * 0.95)] };
}

async function measure(browser, turns) {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  const cell = await runShared(page, manyTurns(turns));
  const slider = cell.root.getByRole('slider', { name: 'Timeline' });
  const results = {};
  for (const name of PANELS) {
    await expect(await openPanel(cell, name)).not.toContainText('Loading…');
    await slider.evaluate(scrub, STEPS / 4);
    results[name] = await slider.evaluate(scrub, STEPS);
  }
  const events = Number(await slider.getAttribute('max'));
  await page.close();
  return { events, results };
}

test('a scrub step on a full trace, beside one on a short trace', async ({ browser }) => {
  const short = await measure(browser, 20);
  const full = await measure(browser, TURNS_TO_FILL);
  expect(full.events).toBe(100_000);

  const round = (value) => Number(value.toFixed(2));
  const row = (name) => ({
    [`${short.events} events, ms`]: round(short.results[name].median),
    [`${full.events} events, ms`]: round(full.results[name].median),
    ratio: round(full.results[name].median / short.results[name].median),
    '95th percentile, ms': round(full.results[name].p95),
    'frames (goal: under 1)': round(full.results[name].median / FRAME_MS),
  });
  console.log('Scrub step, median, by open panel');
  console.table(Object.fromEntries(PANELS.map((name) => [name, row(name)])));
});
