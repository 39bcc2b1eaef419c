import { Config, flagNames } from '../../android/res/config-flags.ts';
import { isA } from './findings.ts';
import { type BugId, clinicUrl } from './known-bugs.ts';
import type { LogReport } from './log-scanner.ts';

/** What a log proves, as `relaunch explain --json` prints it. */
export interface Summary {
  readonly version: 1;
  readonly changes: readonly { line: number; flags: string[] | null }[];
  readonly relaunches: readonly { line: number; activity: string | null }[];
  readonly deaths: readonly { line: number; process: string }[];
  readonly diagnoses: readonly { line: number; id: BugId; url: string }[];
}

/** The flags of a mask that a manifest can name. */
export const visibleFlags = (mask: number): string[] => flagNames(mask & ~Config.windowConfiguration);

export function summarize({ findings }: LogReport): Summary {
  return {
    version: 1,
    changes: findings
      .filter(isA('change'))
      .map(({ line, fact }) => ({ line, flags: fact.mask === null ? null : visibleFlags(fact.mask) })),
    relaunches: findings.filter(isA('relaunch')).map(({ line, fact }) => ({ line, activity: fact.activity })),
    deaths: findings.filter(isA('death')).map(({ line, fact }) => ({ line, process: fact.process })),
    diagnoses: findings
      .filter(isA('thrown'))
      .flatMap(({ line, fact: { bug } }) => (bug ? [{ line, id: bug, url: clinicUrl(bug) }] : [])),
  };
}
