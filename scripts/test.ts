import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { npm } from './run.mjs';

/**
 * The scripts of `npm test`. Stages run in turn, and the lanes of a stage side by side. Astro's commands share
 * generated files and so one lane; the browser tests have the machine to themselves.
 */
const STAGES = [
  [
    ['types', 'build', 'build:subpath'],
    ['lint', 'unit', 'browser', 'build:lib'],
  ],
  [['e2e']],
];

/** Holds back the output of a script that runs beside another, so that the two do not interleave. */
async function runScript(name: string, alone: boolean): Promise<boolean> {
  const started = performance.now();
  console.log(`… ${name}`);
  const child = spawn(...npm('run', '-s', name), { stdio: alone ? 'inherit' : ['ignore', 'pipe', 'pipe'] });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => output.push(data));
  const [code] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  console.log(`${code === 0 ? '✓' : '✗'} ${name} (${Math.round((performance.now() - started) / 1000)} s)\n`);
  return code === 0;
}

/** The script that failed, if one did. */
async function runLane(lane: readonly string[], alone: boolean): Promise<string[]> {
  for (const name of lane) {
    if (!(await runScript(name, alone))) return [name];
  }
  return [];
}

for (const lanes of STAGES) {
  const failed = (await Promise.all(lanes.map((lane) => runLane(lane, lanes.length === 1)))).flat();
  if (failed.length === 0) continue;
  console.error(`Failed: ${failed.map((name) => `npm run ${name}`).join(', ')}`);
  process.exitCode = 1;
  break;
}
