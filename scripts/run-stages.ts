import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { npm } from './run.mjs';

/** Names of npm scripts, run in turn. Arguments follow ` -- `. */
type Lane = readonly string[];

/** Holds back the output of a script that runs beside another, so that the two do not interleave. */
async function runScript(name: string, alone: boolean): Promise<boolean> {
  const started = performance.now();
  console.log(`… ${name}`);
  const child = spawn(...npm('run', '-s', ...name.split(' ')), {
    stdio: alone ? 'inherit' : ['ignore', 'pipe', 'pipe'],
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => output.push(data));
  const [code] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  console.log(`${code === 0 ? '✓' : '✗'} ${name} (${Math.round((performance.now() - started) / 1000)} s)\n`);
  return code === 0;
}

/** The script that failed, if one did. */
async function runLane(lane: Lane, alone: boolean): Promise<string[]> {
  for (const name of lane) {
    if (!(await runScript(name, alone))) return [name];
  }
  return [];
}

/** Stages run in turn, and the lanes of a stage side by side. A failure ends the run and sets the exit code. */
export async function runStages(stages: readonly (readonly Lane[])[]): Promise<void> {
  for (const lanes of stages) {
    const failed = (await Promise.all(lanes.map((lane) => runLane(lane, lanes.length === 1)))).flat();
    if (failed.length === 0) continue;
    console.error(`Failed: ${failed.map((name) => `npm run ${name}`).join(', ')}`);
    process.exitCode = 1;
    break;
  }
}
