import { cellOf } from '../support/cell.ts';
import { expect, test } from '../support/test.ts';

const FRAME_MS = 1000 / 60;
const MOVES = 240;
const MOVES_PER_SWEEP = 120;
/** Of the divider's travel. */
const SWEPT = 0.9;

/** Apps that handle every resize, under State's tree, and one that is relaunched at each threshold, under Callbacks. */
const CELLS = ['multi-window/two-sizes', 'multi-window/thresholds'];

/**
 * In the page: for each move of the pointer, the time from the event to the end of the first frame in which the
 * handle, and then the windows, are where it asked or where a later move did.
 */
function watch(knob, startX) {
  const half = knob.closest('.phone').querySelector('.phone-task[data-mode="split"]');
  const moves = [];
  const frames = [];
  let watching = true;
  const length = Number(knob.ariaValueMin) + Number(knob.ariaValueMax);
  const [startValue, dpPerPixel] = [Number(knob.ariaValueNow), length / knob.parentElement.offsetWidth];
  // A busy page gets several moves as one event, and each has been waiting since its own time.
  addEventListener('pointermove', (event) => {
    for (const { timeStamp, clientX } of event.buttons ? event.getCoalescedEvents() : [])
      moves.push({ at: timeStamp, asked: startValue + (clientX - startX) * dpPerPixel });
  });
  const onFrame = () => {
    const [handle, drawn] = [Number(knob.ariaValueNow), half.style.inset];
    const [first, second] = knob.ariaValueText.split(', ').map((size) => Number.parseInt(size, 10));
    const seen = moves.length;
    setTimeout(() => frames.push({ at: performance.now(), seen, handle, drawn, difference: first - second }));
    if (watching) requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);

  globalThis.stopWatching = () => {
    watching = false;
    const lag = (shown) =>
      moves.map(({ at }, index) => {
        const reached = (frame) =>
          moves.slice(index, frame.seen).some(({ asked }) => Math.abs(asked - shown(frame)) < 2);
        return (frames.find(reached)?.at ?? Number.POSITIVE_INFINITY) - at;
      });
    return {
      handle: lag((frame) => frame.handle),
      windows: lag((frame) => (length + frame.difference) / 2),
      places: new Set(frames.map(({ drawn }) => drawn)).size,
    };
  };
}

/** Sends moves by the clock, as a mouse does, and not as the page gets through them. */
async function drag(page, knob) {
  const { x, y, width, height } = await knob.boundingBox();
  const screen = await knob.locator('..').boundingBox();
  const [least, most] = await knob.evaluate((it) => [it.ariaValueMin, it.ariaValueMax].map(Number));
  const swing = (SWEPT * screen.width * (most - least)) / (most + least) / 2;
  const middle = screen.x + screen.width / 2;
  const client = await page.context().newCDPSession(page);
  const moveTo = (to) =>
    client.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      x: to,
      y: y + height / 2,
      button: 'left',
      buttons: 1,
    });

  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await moveTo(middle);
  await knob.evaluate(watch, middle);
  const start = performance.now();
  const sent = [];
  for (let move = 1; move <= MOVES; move++) {
    await new Promise((done) => setTimeout(done, Math.max(0, start + move * FRAME_MS - performance.now())));
    sent.push(moveTo(middle + swing * Math.sin((2 * Math.PI * move) / MOVES_PER_SWEEP)));
  }
  await Promise.all(sent);
  await page.waitForTimeout(1000);
  await page.mouse.up();
  return page.evaluate(() => globalThis.stopWatching());
}

test('a drag of the divider, from the pointer to the frame', async ({ browser }) => {
  const rows = {};
  for (const scenario of CELLS) {
    const page = await browser.newPage();
    await page.goto('/multi-window/');
    const cell = cellOf(page, scenario);
    const split = cell.button('Split screen');
    if ((await split.getAttribute('aria-pressed')) !== 'true') await split.click();
    const knob = cell.root.getByRole('separator');
    await expect(knob).toBeVisible();
    const before = await knob.getAttribute('aria-valuetext');
    await knob.press('ArrowLeft');
    await expect(knob).not.toHaveAttribute('aria-valuetext', before);

    const { handle, windows, places } = await drag(page, knob);
    expect(Math.max(...windows)).toBeLessThan(Number.POSITIVE_INFINITY);
    expect(places).toBeGreaterThan(10);
    const at = (times, share) =>
      Math.round(times.toSorted((a, b) => a - b)[Math.floor(times.length * share)]);
    rows[scenario] = {
      [`moves seen of ${MOVES}`]: handle.length,
      'handle, ms (goal: 33)': at(handle, 0.5),
      'handle, 95th': at(handle, 0.95),
      'windows, ms (goal: 100)': at(windows, 0.5),
      'windows, 95th': at(windows, 0.95),
    };
    await page.close();
  }
  console.log('Divider drag: how far the picture is behind the pointer, median and 95th percentile');
  console.table(rows);
});
