import type { Text } from './text.ts';

/**
 * A fault in the scenario itself: a wrong call or a failed expectation.
 * Unlike an app's exception it is never caught by the simulated framework, so it ends the run.
 */
export class ScenarioError extends Error {
  override name = 'ScenarioError';
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

/** The scenario ran into one of the simulator's limits. */
export class LimitError extends ScenarioError {
  override name = 'LimitError';
}
