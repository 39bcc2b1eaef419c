import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Level } from '../android/platform/levels.ts';
import { Session } from '../scenario/runner/session.ts';

export const AREAS = [
  'activities',
  'tasks',
  'windows',
  'resources',
  'fragments',
  'androidx',
  'androidx-fragments',
  'compose',
] as const;
export type Area = (typeof AREAS)[number];

export const EVIDENCE = ['cts', 'androidx-test', 'device-log', 'report', 'model-labelled'] as const;

/** A file `cases/AREA/NAME.case.ts`: a scenario whose first line says what its expectations rest on. */
export interface ScenarioCase {
  readonly file: string;
  readonly area: Area;
  readonly evidence: (typeof EVIDENCE)[number];
}

export interface CaseResult {
  readonly failure: string | null;
  /** Of the devices that it made. */
  readonly levels: readonly Level[];
}

const FOLDER = 'core/conformance/cases';
const read = (file: string): string => readFileSync(join(FOLDER, file), 'utf8');

function caseIn(file: string): ScenarioCase {
  const area = AREAS.find((name) => file.startsWith(`${name}/`));
  if (!area) throw new Error(`${FOLDER}/${file} must be in one of these folders: ${AREAS.join(', ')}.`);
  const given = /^\/\/ evidence: ([\w-]+); source: \S/.exec(read(file))?.[1];
  const evidence = EVIDENCE.find((kind) => kind === given);
  if (!evidence)
    throw new Error(`${FOLDER}/${file} must begin with "// evidence: ${EVIDENCE.join('|')}; source: …".`);
  return { file, area, evidence };
}

export function scenarioCases(): ScenarioCase[] {
  const files = globSync('**/*.case.ts', { cwd: FOLDER }).map((file) => file.replaceAll('\\', '/'));
  return files.sort().map(caseIn);
}

let helpers: Record<string, string> | undefined;

export function runCase({ file }: ScenarioCase): CaseResult {
  helpers ??= Object.fromEntries(
    globSync('**/*.ts', { cwd: FOLDER, exclude: ['**/*.case.ts'] }).map((path) => [
      path.replaceAll('\\', '/'),
      read(path),
    ]),
  );
  const { failure, passed, devices } = new Session({
    file,
    code: read(file),
    modules: helpers,
    style: 'program',
  }).run();
  const levels = devices.map(({ api }) => api);
  if (failure) return { failure: `${failure.file}:${failure.line}: ${failure.text.en}`, levels };
  return { failure: passed > 0 ? null : `${file} expects nothing.`, levels };
}
