import { Config, describeFlags } from '../../android/res/config-flags.ts';
import type { Text } from '../../common/text.ts';
import type { Unknown } from './judge.ts';
import type { Declaration } from './manifest.ts';
import { messages } from './reason-messages.ts';
import { OPT_OUT_PROPERTY } from './trial.ts';
import type { Trial } from './trial-runner.ts';
import { excerpt } from './values.ts';
import type { Change } from './verdicts.ts';

interface Case {
  readonly declaration: Declaration;
  readonly change: Change;
  /** The plainest first. */
  readonly trials: readonly Trial[];
  readonly dependsOn: readonly Unknown[];
  readonly lockIgnored: boolean;
}

/** Puts into words what the simulator did. It decides nothing. */
export function explain({ declaration, change, trials, dependsOn, lockIgnored }: Case): Text {
  const [plainest] = trials;
  const turns = change === 'rotate' && plainest.observation.verdict !== 'unaffected';
  const sentences = [
    ...(lockIgnored && change !== 'density' ? [messages.lockIgnored(plainest.app.screenOrientation)] : []),
    ...(dependsOn.length > 0
      ? dependsOn.map((unknown) => dependence(unknown, declaration, trials))
      : [outcome(plainest, change)]),
    ...(turns && declaration.seeThrough ? [messages.seeThrough] : []),
    ...(declaration.merged ? [messages.merged] : []),
  ];
  return {
    en: sentences.map((text) => text.en).join(' '),
    'zh-cn': sentences.map((text) => text['zh-cn']).join(''),
  };
}

function outcome({ app, observation }: Trial, change: Change): Text {
  const { verdict, changed, handled, unhandled } = observation;
  if (verdict === 'unaffected') {
    return change === 'rotate' ? messages.held(app.screenOrientation) : messages.noChange;
  }
  const changes = describeFlags(changed);
  if (verdict === 'relaunch') return messages.relaunched(changes, describeFlags(unhandled));
  const undeclared = changed & ~app.configChanges;
  if (undeclared === 0) return messages.declared(changes);
  if (undeclared & ~handled) return messages.resourcesUnused(changes);
  return messages.handledUnasked(changes, describeFlags(undeclared));
}

const ATTRIBUTE_NAMES = {
  configChanges: 'android:configChanges',
  recreateOnConfigChanges: 'android:recreateOnConfigChanges',
  screenOrientation: 'android:screenOrientation',
  game: 'android:appCategory',
  optOut: OPT_OUT_PROPERTY,
};

function dependence(unknown: Unknown, declaration: Declaration, trials: readonly Trial[]): Text {
  if (unknown === 'resources') return dependenceOnResources(trials);
  const value = declaration[unknown];
  if (value.written === 'behind' && unknown === 'screenOrientation') return messages.behind;
  const misspelled = 'slips' in value && value.slips.length > 0;
  return (misspelled ? messages.misspelled : messages.reference)(
    ATTRIBUTE_NAMES[unknown],
    excerpt(value.written),
  );
}

function dependenceOnResources(trials: readonly Trial[]): Text {
  // Each app is tried without resources, then with them.
  const { thresholds, observation } = trials.find(
    (trial, index) =>
      trial.app.folders.length > 0 && trial.observation.verdict !== trials[index - 1].observation.verdict,
  ) as Trial;
  const ranges = thresholds.filter(({ bit }) => bit & observation.unhandled).map(({ range }) => range);
  return observation.unhandled & (Config.keyboard | Config.keyboardHidden)
    ? messages.keyboardResources(ranges)
    : messages.sizeResources(describeFlags(observation.unhandled), ranges);
}
