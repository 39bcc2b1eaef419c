import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

/** The median time of a few runs, in milliseconds, each starting from a clean heap. */
export function medianMs(body: () => void, runs = 3): number {
  const times = Array.from({ length: runs }, () => {
    collectGarbage();
    const start = performance.now();
    body();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** What is still reachable, in megabytes. */
export function liveMegabytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed / 1e6;
}

export function show(what: string, figure: string, goal = '', met = true): void {
  const verdict = goal && `${met ? 'meets' : 'MISSES'} the goal: ${goal}`;
  console.log(`  ${what.padEnd(44)}${figure.padStart(12)}  ${verdict}`.trimEnd());
}
