import type { Defaults, RunReport } from '../../../core/scenario/protocol.ts';
import { Session } from '../../../core/scenario/runner/session.ts';
import type { Job } from '../sandbox/protocol.ts';
import { loadJob, loadShown } from './scenarios.ts';

/**
 * Runs a scenario for a page, and fails the build if it fails.
 * With `mayDisagree`, as for an exercise's starter, a failed `expect` is part of the output.
 */
export function buildOutput(scenario: string, defaults: Defaults = {}, mayDisagree = false): RunReport {
  const file = `${scenario}.ts`;
  const run = (job: Job): RunReport => new Session({ ...job, defaults, keepGoing: true }).run();
  const report = run(loadShown(file));
  if (!report.failure || (mayDisagree && report.failure.kind === 'expectation')) return report;
  // The author needs the line in the file, not in the cell.
  const failure = run(loadJob(file)).failure ?? report.failure;
  const place = `content/scenarios/${failure.file ?? file}${failure.line ? `:${failure.line}` : ''}`;
  throw new Error(`${place} fails with ${JSON.stringify(defaults)}: ${failure.text.en}`);
}
