import { DEFAULT_LEVEL } from '../../android/platform/levels.ts';
import type { Defaults } from '../../scenario/protocol.ts';
import { type CompiledApp, readCompiledManifest } from '../apk/compiled-manifest.ts';
import { cached } from './cached.ts';
import { type Finding, findingsOf } from './findings.ts';
import { type Judgements, judge } from './judge.ts';
import { type AliasEntry, type Declaration, type Place, readManifest } from './manifest.ts';
import type { StatedTarget } from './target-sdk.ts';
import type { Platform } from './trial.ts';
import { TrialRunner } from './trial-runner.ts';

export interface ActivityReport extends Place {
  readonly changes: Judgements;
}

/** Plain data, so that it can cross from a Worker. */
export interface ManifestReport extends Platform {
  readonly targetSdkFrom: 'chosen' | 'manifest' | 'assumed';
  readonly target: StatedTarget;
  /** It came from an APK or a binary manifest, so its lines are in no file that the reader has open. */
  readonly isCompiled: boolean;
  readonly findings: readonly Finding[];
  readonly activities: readonly ActivityReport[];
  readonly aliases: readonly AliasEntry[];
  readonly removed: readonly Place[];
}

/** Throws a `ManifestError` if `source` cannot be read. */
export function checkManifest(
  source: Uint8Array | string | CompiledApp,
  chosen: Defaults = {},
): ManifestReport {
  const { api = DEFAULT_LEVEL, model = 'phone' } = chosen;
  const isCompiled = typeof source === 'object' && 'manifest' in source;
  const manifest = isCompiled ? readCompiledManifest(source, api) : readManifest(source);
  const { target } = manifest;
  const platform = { api, model, targetSdk: chosen.targetSdk ?? target.sdk ?? api };
  const runner = new TrialRunner(platform, manifest.qualifiers);
  const judged = new Map<string, Judgements>();
  const judgeAll = (declaration: Declaration): Judgements =>
    cached(judged, JSON.stringify(declaration), () => judge(declaration, runner));
  return {
    ...platform,
    targetSdkFrom: chosen.targetSdk ? 'chosen' : target.sdk ? 'manifest' : 'assumed',
    target,
    isCompiled,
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
