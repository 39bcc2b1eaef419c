import { atLevel, type History, type Level } from './levels.ts';
import { AM_NAMES } from './names/am.ts';
import { APP_NAMES } from './names/app.ts';
import { MULTI_WINDOW_NAMES } from './names/multi-window.ts';
import { SENSOR_NAMES } from './names/sensor.ts';
import { VIEW_NAMES } from './names/view.ts';
import { WM_NAMES } from './names/wm.ts';

/** What one level calls a traced step. */
export interface Name {
  readonly className: string;
  readonly method: string;
}

/**
 * What each level calls a topic, as `Class.method`. `null` means that the level has no such step, and
 * the trace leaves it out. A topic that is not listed is called the same everywhere.
 */
export type NameTable = Readonly<Record<string, History<string | null>>>;

export const NAMES: NameTable = {
  ...SENSOR_NAMES,
  ...WM_NAMES,
  ...MULTI_WINDOW_NAMES,
  ...AM_NAMES,
  ...APP_NAMES,
  ...VIEW_NAMES,
};

function resolve(topic: string, api: Level): Name | null {
  const full = Object.hasOwn(NAMES, topic) ? atLevel(NAMES[topic], api) : topic;
  if (full === null) return null;
  const dot = full.lastIndexOf('.');
  return { className: full.slice(0, dot), method: full.slice(dot + 1) };
}

const caches = new Map<Level, Map<string, Name | null>>();

export function namesFor(api: Level): (topic: string) => Name | null {
  const cache = caches.get(api) ?? new Map<string, Name | null>();
  caches.set(api, cache);
  return (topic) => {
    let name = cache.get(topic);
    if (name === undefined) {
      name = resolve(topic, api);
      cache.set(topic, name);
    }
    return name;
  };
}
