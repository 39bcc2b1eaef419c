const SAMPLE_MS = 45;
/** Some browsers' clocks move in whole milliseconds. A longer gap is time in which this thread did not run. */
const LONGEST_TICK_MS = 2;
/** Below this, it may be only the browser's own housekeeping. */
const LEAST_SLOWDOWN = 1.5;
/** However busy the machine, an endless loop must still be stopped soon. */
export const MOST_SLOWDOWN = 3;

/**
 * How many times longer work takes just now than on an idle machine. A browser does not tell CPU time, so this
 * holds the thread for a moment and sees how much of it went to others. Call it only once a limit has passed.
 */
export function measureSlowdown(clock: () => number = () => performance.now()): number {
  const start = clock();
  let [now, ran] = [start, 0];
  while (now - start < SAMPLE_MS) {
    const before = now;
    now = clock();
    if (now - before <= LONGEST_TICK_MS) ran += now - before;
  }
  const slowdown = (now - start) / ran;
  return slowdown < LEAST_SLOWDOWN ? 1 : Math.min(slowdown, MOST_SLOWDOWN);
}
