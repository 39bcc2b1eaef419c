import { ACTIVITY_FACTS } from './facts/activities.ts';
import { CLIENT_FACTS } from './facts/client.ts';
import { CONFIGURATION_FACTS } from './facts/configuration.ts';
import { FRAGMENT_FACTS } from './facts/fragments.ts';
import { LOG_FACTS } from './facts/logs.ts';
import { MULTI_WINDOW_FACTS } from './facts/multi-window.ts';
import { SENSOR_FACTS } from './facts/sensor.ts';
import { STATE_FACTS } from './facts/state.ts';
import { TASK_FACTS } from './facts/tasks.ts';
import { WINDOW_FACTS } from './facts/windows.ts';
import { API_LEVELS, type Level } from './levels.ts';

export const FACT_GROUPS = {
  sensor: SENSOR_FACTS,
  windows: WINDOW_FACTS,
  multiWindow: MULTI_WINDOW_FACTS,
  configuration: CONFIGURATION_FACTS,
  activities: { ...ACTIVITY_FACTS, ...CLIENT_FACTS },
  tasks: TASK_FACTS,
  state: STATE_FACTS,
  fragments: FRAGMENT_FACTS,
  logs: LOG_FACTS,
};

const ALL = {
  ...SENSOR_FACTS,
  ...WINDOW_FACTS,
  ...MULTI_WINDOW_FACTS,
  ...CONFIGURATION_FACTS,
  ...LOG_FACTS,
  ...ACTIVITY_FACTS,
  ...TASK_FACTS,
  ...CLIENT_FACTS,
  ...STATE_FACTS,
  ...FRAGMENT_FACTS,
};

export type Facts = { readonly [K in keyof typeof ALL]: ReturnType<(typeof ALL)[K]['value']> };

const cache = new Map<string, Facts>();

/** The system's own processes target the level they run on. */
export function factsFor(api: Level, targetSdk: number = api): Facts {
  const key = `${api}/${targetSdk}`;
  let facts = cache.get(key);
  if (!facts) {
    const entries = Object.entries(ALL).map(([name, { value }]) => [name, value(api, targetSdk)]);
    facts = Object.fromEntries(entries) as Facts;
    cache.set(key, facts);
  }
  return facts;
}

/** The API level that brought what a fact describes, for an error to name. */
export function firstLevelWith(name: keyof Facts): number {
  const level = API_LEVELS.find((api) => ALL[name].value(api, api));
  if (level === undefined) throw new Error(`${name} holds on no level.`);
  return level;
}
