import type { Job } from '../../sandbox/protocol.ts';
import { applyDiff, type Patched } from './patch.ts';
import { fileText, loadJob } from './scenarios.ts';

/** The module that judges an exercise. It must import the starter, or it would judge nothing. */
export function loadCheck(scenario: string): Job {
  const check = loadJob(`${scenario}.check.ts`);
  if (!(`${scenario}.ts` in check.modules)) throw new Error(`${check.file} must import from ${scenario}.ts.`);
  return check;
}

/** The starter with one of its diffs applied: `solution`, `wrong`, `wrong-2` and so on. */
export function loadAttempt(scenario: string, name: string): Patched {
  const diff = `${scenario}.${name}.diff`;
  return applyDiff(fileText(`${scenario}.ts`), fileText(diff), diff);
}
