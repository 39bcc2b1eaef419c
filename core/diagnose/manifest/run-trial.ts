import { Activity } from '../../android/app/activity.ts';
import { factsFor } from '../../android/platform/facts.ts';
import { DEVICE_MODELS } from '../../android/platform/models.ts';
import { parseConfigChanges } from '../../android/res/config-flags.ts';
import { Configuration } from '../../android/res/configuration.ts';
import { Device } from '../../scenario/device/device.ts';
import { reportOf } from '../../scenario/device/remote.ts';
import type { TraceEvent } from '../../trace/events.ts';
import { activityOptions, appOptions, modelFor, type Platform, type Step, type TrialApp } from './trial.ts';
import type { Change, Verdict } from './verdicts.ts';

/** What the simulator did to one app in one change. */
export interface Observation {
  readonly verdict: Exclude<Verdict, 'depends'>;
  readonly steps: readonly Step[];
  /** The activity's configuration at the start and after each step. */
  readonly configurations: readonly Configuration[];
  /** The bits in which those differ. */
  readonly changed: number;
  /** The bits that the system counted as handled, and those that it relaunched for. */
  readonly handled: number;
  readonly unhandled: number;
  readonly lockIgnored: boolean;
  /** What kept its window from simply following the change. */
  readonly confinement: 'letterbox' | 'sizeCompat' | 'unresizeable' | null;
}

class Probe extends Activity {
  /** Its events are found by this name, which a minifier would otherwise shorten. */
  static readonly name = 'Probe';

  /** Overridden, so that the trace shows the call as the app's. */
  override onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
  }
}

export function runTrial(app: TrialApp, change: Change, platform: Platform): Observation {
  const { api, model, targetSdk } = platform;
  const steps = stepsOf(change, platform);
  const device = new Device({ api, model: modelFor(change, model) });
  device.install({ targetSdk, activities: [{ class: Probe, ...activityOptions(app) }], ...appOptions(app) });
  device.launch(Probe);
  const configurations = [configurationOn(device)];
  const firstEvent = reportOf(device).events.length;
  for (const [method, ...args] of steps) {
    Reflect.apply(device[method], device, args);
    configurations.push(configurationOn(device));
  }

  const trace = reportOf(device).events;
  const events = trace.slice(firstEvent).filter(({ subject }) => subject?.includes(Probe.name));
  const decisions = events.filter(({ topic }) => topic === 'relaunch-or-keep');
  return {
    verdict: verdictOf(events),
    steps,
    configurations,
    changed: configurations.reduce((bits, config) => bits | configurations[0].diffPublicOnly(config), 0),
    handled: bitsOf(decisions, 'handled'),
    unhandled: bitsOf(decisions, 'unhandled'),
    confinement: confinementIn(trace),
    lockIgnored: events.some(
      ({ topic, details }) => topic === 'large-screen-rule' && details.outcome === 'ignored',
    ),
  };
}

function stepsOf(change: Change, { api, model }: Platform): readonly Step[] {
  const larger = Math.round((DEVICE_MODELS[model].panel.densityDpi * 1.125) / 20) * 20;
  const steps: Record<Change, readonly Step[]> = {
    rotate: [['rotate', 90]],
    fold: [['unfold'], ['fold']],
    locale: [['setLocale', 'fr-FR']],
    night: [['setNightMode', true]],
    fontScale: [['setFontScale', 1.3]],
    density: factsFor(api).configurationHasDensity ? [['setDensity', larger]] : [],
    keyboard: [['setKeyboardAttached', true]],
    split: factsFor(api).hasMultiWindow ? [['splitScreen', null]] : [],
  };
  return steps[change];
}

function configurationOn(device: Device): Configuration {
  return device.onActivity(Probe, (probe) => new Configuration(probe.getResources().getConfiguration()));
}

function verdictOf(events: readonly TraceEvent[]): Observation['verdict'] {
  const saw = (topic: string): boolean => events.some((event) => event.topic === topic);
  if (saw('Activity.onDestroy')) return 'relaunch';
  return saw('Activity.onConfigurationChanged') ? 'handled' : 'unaffected';
}

function confinementIn(trace: readonly TraceEvent[]): Observation['confinement'] {
  const decided = (name: string, outcome: string): boolean =>
    trace.some(({ topic, details }) => topic === name && details.outcome === outcome);
  if (decided('unresizeable', 'refused')) return 'unresizeable';
  return (
    (['sizeCompat', 'letterbox'] as const).find((cause) => decided('configuration-override', cause)) ?? null
  );
}

function bitsOf(decisions: readonly TraceEvent[], operand: string): number {
  const lists = decisions.map(({ details }) => `${details[operand] ?? 'none'}`);
  return parseConfigChanges(lists.filter((list) => list !== 'none').join('|'));
}
