import { causeChain } from '../../android/os/throwable.ts';
import { LimitError, ScenarioError } from '../../common/errors.ts';
import { stackOf } from '../../common/stacks.ts';
import { ExpectationError } from '../expect/expect.ts';
import { inspect } from '../format-value.ts';
import type { HabitChecker } from '../habits/habit-checker.ts';
import type { Failure } from '../protocol.ts';
import { locate } from './error-location.ts';
import { runMessages } from './run-messages.ts';

/** A fault found by reading a module and not by running it, so it brings its own place. */
export class LocatedError extends ScenarioError {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.text);
    this.failure = failure;
  }
}

function kindOf(error: unknown): Failure['kind'] {
  if (error instanceof ExpectationError) return 'expectation';
  return error instanceof LimitError ? 'limit' : 'exception';
}

/** Describes whatever a scenario threw. `file` is blamed when the stack names no module. */
export function failureOf(error: unknown, file: string, habits?: HabitChecker): Failure {
  if (error instanceof LocatedError) return error.failure;
  const place = causeChain(error)
    .map((link) => (link instanceof Error ? locate(stackOf(link)) : null))
    .findLast((found) => found !== null);
  const text = error instanceof ScenarioError ? error.text : runMessages.uncaught(inspect(error));
  return {
    kind: kindOf(error),
    text: habits?.explain(causeChain(error).at(-1)) ?? text,
    file: place?.file ?? file,
    line: place?.line ?? null,
  };
}
