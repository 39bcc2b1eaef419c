import { describe, expect, test } from 'vitest';
import { Session } from '../core/scenario/runner/session.ts';
import { loadAttempt, loadCheck } from '../site/playground/build/exercise.ts';
import { FILES, fileText, loadJob } from '../site/playground/build/scenarios.ts';
import { tagsOf } from '../site/playground/build/tags.ts';
import { EXAMPLES } from '../site/playground/state/examples.ts';
import { checkJob } from '../site/playground/state/exercise.ts';

const pages = import.meta.glob('./{en,zh-cn}/**/*.mdx', { query: '?raw', import: 'default', eager: true });
const tags = Object.values(pages).flatMap(tagsOf);
const uses = [
  ...tags,
  ...EXAMPLES.map(({ scenario, api, targetSdk, model }) => ({
    scenario,
    defaults: { api, targetSdk, model },
  })),
];

const namesEndingIn = (suffix) =>
  [...FILES.keys()].filter((file) => file.endsWith(suffix)).map((file) => file.slice(0, -suffix.length));
const exercises = namesEndingIn('.check.ts');
const scenarios = namesEndingIn('.ts').filter(
  (name) => !name.endsWith('.check') && !name.endsWith('/steps') && !exercises.includes(name),
);

/** Each set of defaults that a page gives the scenario; none, if no page shows it. */
function casesOf(scenario) {
  const given = uses
    .filter((use) => use.scenario === scenario)
    .map(({ defaults }) => JSON.stringify(defaults));
  return (given.length > 0 ? [...new Set(given)] : ['{}']).map((defaults) => [scenario, defaults]);
}

const run = (job, defaults) => new Session({ ...job, defaults: JSON.parse(defaults) }).run();
const told = ({ failure }) => failure && `${failure.file}:${failure.line} ${failure.text.en}`;

test('every page names scenarios that exist, and a check for each exercise', () => {
  for (const { component, scenario } of tags) {
    expect(() => fileText(`${scenario}${component === 'Exercise' ? '.check' : ''}.ts`)).not.toThrow();
  }
  expect(namesEndingIn('.solution.diff').sort()).toEqual(exercises.toSorted());
});

test.each(scenarios.flatMap(casesOf))('%s holds with %s', (scenario, defaults) => {
  const report = run(loadJob(`${scenario}.ts`), defaults);
  expect(told(report)).toBeNull();
  expect(report.warnings).toBeUndefined();
  expect(report.passed, 'expectations that held').toBeGreaterThan(0);
});

describe.each(exercises.flatMap(casesOf))('the exercise %s with %s', (scenario, defaults) => {
  const file = `${scenario}.ts`;
  const judge = (attempt) => run(checkJob(loadCheck(scenario), file, attempt), defaults);
  const wrongFixes = namesEndingIn('.diff')
    .filter((name) => name.startsWith(`${scenario}.wrong`))
    .map((name) => name.slice(scenario.length + 1));

  test('has a starter that runs, and fails the check', () => {
    const starter = run({ ...loadJob(file), keepGoing: true }, defaults);
    expect(starter.failure?.kind ?? 'expectation', told(starter)).toBe('expectation');
    const verdict = judge(fileText(file));
    expect(verdict.failure?.kind, told(verdict)).toBe('expectation');
  });

  test('has a solution that runs, and passes', () => {
    const { code } = loadAttempt(scenario, 'solution');
    expect(told(run({ ...loadJob(file), code }, defaults))).toBeNull();
    const verdict = judge(code);
    expect(told(verdict)).toBeNull();
    expect(verdict.passed, 'expectations that held').toBeGreaterThan(0);
  });

  test('has a wrong fix, and each one fails', () => {
    expect(wrongFixes).toContain('wrong');
    for (const name of wrongFixes) {
      const verdict = judge(loadAttempt(scenario, name).code);
      expect(verdict.failure?.kind, `${name}: ${told(verdict)}`).toBe('expectation');
    }
  });
});
