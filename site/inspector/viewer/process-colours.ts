import { LAUNCHER, SYSTEM_SERVER, SYSTEM_UI, type TraceEvent, USER } from '@core/trace/events.ts';
import { entry } from './untrusted.ts';

/** Names a `--process-*` colour. Set it as `data-process`, and `--process` holds the colour. */
export type Tone = 'you' | 'system' | 'systemui' | 'launcher' | 'app' | 'app2';
export type Palette = (process: string) => Tone;

const FIXED: Readonly<Record<string, Tone>> = {
  [USER]: 'you',
  [SYSTEM_SERVER]: 'system',
  [SYSTEM_UI]: 'systemui',
  [LAUNCHER]: 'launcher',
};

export function firstAppIn(events: readonly TraceEvent[]): string | undefined {
  return events.find(({ process }) => !entry(FIXED, process))?.process;
}

/** The first app process has a colour to itself, and any others share a second. */
export function paletteFor(firstApp: string | undefined): Palette {
  return (process) => entry(FIXED, process) ?? (process === firstApp ? 'app' : 'app2');
}
