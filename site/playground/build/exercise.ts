import type { Job } from '../sandbox/protocol.ts';
import { packImports } from './imports.ts';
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

/** The solution as it is shown beside the starter. */
export function loadSolution(scenario: string): Patched {
  const { code, added } = loadAttempt(scenario, 'solution');
  const lines = code.split('\n');
  const packed = packImports(code);
  const saved = lines.length - packed.split('\n').length;
  const imports = lines.findLastIndex((line) => /^(import .*|\}) from '/.test(line)) + 1;
  return { code: packed, added: added.filter((line) => line > imports).map((line) => line - saved) };
}
