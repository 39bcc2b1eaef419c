/** How a set of golden cases fared. Each failure names its case, what was expected and what came. */
export interface Tally {
  readonly passed: number;
  readonly total: number;
  readonly failures: readonly string[];
}

/** Counts outcomes, where `null` is a pass and a string describes a failure. */
export function tally(outcomes: readonly (string | null)[]): Tally {
  const failures = outcomes.filter((outcome) => outcome !== null);
  return { passed: outcomes.length - failures.length, total: outcomes.length, failures };
}
