import { DEFAULT_LEVEL } from '../platform/levels.ts';
import type { Defaults } from '../scenario/protocol.ts';
import { type Finding, findingsOf } from './findings.ts';
import { type Judgements, judge } from './judge.ts';
import { Laboratory } from './laboratory.ts';
import { type AliasEntry, type Declaration, type Place, readManifest } from './manifest.ts';
import { remember } from './remember.ts';
import type { Platform } from './trial.ts';

export interface ActivityReport extends Place {
  readonly changes: Judgements;
}

/** Plain data, so that it can cross from a Worker. */
export interface ManifestReport extends Platform {
  readonly targetSdkFrom: 'chosen' | 'manifest' | 'assumed';
  readonly findings: readonly Finding[];
  readonly activities: readonly ActivityReport[];
  readonly aliases: readonly AliasEntry[];
  readonly removed: readonly Place[];
}

/** Throws a `ManifestError` if `source` cannot be read. */
export function checkManifest(source: Uint8Array | string, chosen: Defaults = {}): ManifestReport {
  const manifest = readManifest(source);
  const { api = DEFAULT_LEVEL, model = 'phone' } = chosen;
  const platform = { api, model, targetSdk: chosen.targetSdk ?? manifest.targetSdk ?? api };
  const laboratory = new Laboratory(platform);
  const judged = new Map<string, Judgements>();
  const judgeAll = (declaration: Declaration): Judgements =>
    remember(judged, JSON.stringify(declaration), () => judge(declaration, laboratory));
  return {
    ...platform,
    targetSdkFrom: chosen.targetSdk ? 'chosen' : manifest.targetSdk ? 'manifest' : 'assumed',
    findings: findingsOf(manifest, platform.targetSdk),
    activities: manifest.activities.map(({ name, line, declaration }) => ({
      name,
      line,
      changes: judgeAll(declaration),
    })),
    aliases: manifest.aliases,
    removed: manifest.removed,
  };
}
