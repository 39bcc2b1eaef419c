import type { Defaults, RunReport } from '../../../core/scenario/protocol.ts';
import { Session } from '../../../core/scenario/session.ts';
import { loadJob } from './scenarios.ts';

/**
 * Runs a scenario for a page, and fails the build if it fails.
 * With `mayDisagree`, as for an exercise's starter, a failed `expect` is part of the output.
 */
export function buildOutput(scenario: string, defaults: Defaults = {}, mayDisagree = false): RunReport {
  const report = new Session({ ...loadJob(`${scenario}.ts`), defaults, keepGoing: true }).run();
  const { failure } = report;
  if (!failure || (mayDisagree && failure.kind === 'expectation')) return report;
  const place = `content/scenarios/${failure.file ?? `${scenario}.ts`}${failure.line ? `:${failure.line}` : ''}`;
  throw new Error(`${place} fails with ${JSON.stringify(defaults)}: ${failure.text.en}`);
}
