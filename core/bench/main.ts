import { cpus } from 'node:os';
import type { Level } from '../android/platform/levels.ts';
import { splitActions } from '../trace/actions.ts';
import { callTree } from '../trace/call-tree.ts';
import { callbackLanes } from '../trace/lanes.ts';
import { logcatLines } from '../trace/logcat.ts';
import { benchCompose } from './compose.ts';
import { benchLog } from './log.ts';
import { benchManifest } from './manifest.ts';
import { liveMegabytes, medianMs, show } from './measure.ts';
import { TurningPhone } from './rotations.ts';
import { dividerStepMs, rotationAgainstRelease } from './windows.ts';

/** One level of each delivery style. */
const LEVELS: readonly Level[] = [22, 37];

function benchRotations(api: Level): void {
  // One phone throughout: were it collected between runs, V8 would discard its compiled code too.
  const phone = new TurningPhone(api);
  const time = (turns: number, runs: number): number => medianMs(() => phone.turn(turns), runs);
  const [first, thousand, tenThousand] = [time(1000, 1), time(1000, 5), time(10_000, 1)];
  const ratio = tenThousand / thousand;
  show('The first 1,000, while V8 compiles', `${first.toFixed(0)} ms`);
  show('1,000 traced rotations', `${thousand.toFixed(0)} ms`, '1,000 ms or less', thousand <= 1000);
  show('10,000, against 1,000', `${ratio.toFixed(1)} times`, '12 times or less', ratio <= 12);
}

async function benchAgainstRelease(api: Level): Promise<void> {
  const what = 'A rotation, against release 0.1';
  const ratio = await rotationAgainstRelease(api);
  if (ratio === null) console.log(`  ${what}: SKIPPED, because git cannot find that commit here`);
  else show(what, `${ratio.toFixed(2)} times`, '1.3 times or less', ratio <= 1.3);
}

function benchDivider(): void {
  const ms = dividerStepMs();
  console.log('\nSplit screen');
  show('One step of a divider drag', `${ms.toFixed(1)} ms`, 'within a frame', ms <= 16.7);
}

function benchMemory(api: Level): void {
  // The baseline is taken once this phone has run, since until then an earlier one may still be held.
  const phone = new TurningPhone(api);
  phone.turn(2);
  const before = liveMegabytes();
  const [early, late] = [2498, 7500].map((turns) => {
    phone.turn(turns);
    return liveMegabytes() - before;
  });
  const { events, dropped } = phone.report();
  show('Events in a rotation', ((events.length + dropped) / 10_000).toFixed(0));
  show('Heap after 2,500 rotations (trace full)', `${early.toFixed(1)} MB`);
  show('Heap after 10,000', `${late.toFixed(1)} MB`, 'within 5% of that', late <= early * 1.05);
  const projections = [splitActions, callbackLanes, callTree, logcatLines];
  const projecting = medianMs(() => projections.map((project) => project(events)));
  show(`Four projections of ${events.length.toLocaleString('en-US')} events`, `${projecting.toFixed(0)} ms`);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const api of LEVELS) {
  console.log(`\nThe simulator, API ${api}`);
  benchRotations(api);
  benchMemory(api);
  await benchAgainstRelease(api);
}
benchDivider();
benchCompose();
console.log();
benchManifest();
await benchLog();
