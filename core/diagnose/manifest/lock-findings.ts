import { LEVELS, type Level } from '../../android/platform/levels.ts';
import { androidAttribute } from './attribute-findings.ts';
import { cached } from './cached.ts';
import { messages } from './finding-messages.ts';
import type { Advice } from './findings.ts';
import type { Declaration } from './manifest.ts';
import { OPT_OUT_PROPERTY, PLAIN_APP, type TrialApp } from './trial.ts';
import { TrialRunner } from './trial-runner.ts';

const UNLOCK = androidAttribute('screenOrientation', 'unspecified');
const OPT_OUT = `<property android:name="${OPT_OUT_PROPERTY}" android:value="true" />`;

/** Turns a simulated tablet under each lock, at the app's target SDK and at the later ones. */
export class LockInspector {
  private readonly api: Level;
  private readonly targetSdk: number;
  private readonly runners = new Map<string, TrialRunner>();

  constructor(api: Level, targetSdk: number) {
    this.api = api;
    this.targetSdk = targetSdk;
  }

  inspect({ screenOrientation, game, optOut }: Declaration): Advice[] {
    const [orientation, ...otherwise] = screenOrientation.choices;
    if (otherwise.length > 0 || orientation === 'unspecified') return [];
    // An exemption that the file leaves open is given the benefit of the doubt.
    const exemptions = { game: game.choices.includes(true), optOut: optOut.choices.includes(true) };
    const app = { ...PLAIN_APP, screenOrientation: orientation, ...exemptions };
    const from = this.firstIgnoringTarget(app);
    if (from === undefined) return [];
    if (from > this.targetSdk) {
      const message = (app.optOut ? messages.optOutEnds : messages.lockWillBeIgnored)(orientation, from);
      return [{ id: 'ignored-lock', severity: 'note', message, write: UNLOCK }];
    }
    const optOutUntil = this.firstIgnoringTarget({ ...app, optOut: true }) ?? from;
    const [message, write] =
      optOutUntil > from
        ? [messages.lockIgnoredUnlessOptedOut(orientation, optOutUntil), OPT_OUT]
        : [messages.lockIgnored(orientation, app.optOut), UNLOCK];
    return [{ id: 'ignored-lock', severity: 'warning', message, write }];
  }

  private firstIgnoringTarget(app: TrialApp): number | undefined {
    return [this.targetSdk, ...LEVELS.filter((level) => level > this.targetSdk)].find((targetSdk) => {
      const create = (): TrialRunner => new TrialRunner({ api: this.api, model: 'tablet', targetSdk });
      return cached(this.runners, `${targetSdk}`, create).baseline(app, 'rotate').lockIgnored;
    });
  }
}
