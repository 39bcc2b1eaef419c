import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Level } from '../android/platform/levels.ts';
import { Activity, Device } from '../index.ts';
import { medianMs } from './measure.ts';
import { TurningPhone } from './rotations.ts';

const RELEASE = 'ae7ac4f';
const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const COPY = `${ROOT}.cache/release-${RELEASE}`;
const ROUNDS = 7;
const TURNS = 500;
const DRAG_STEPS = 200;

/** The released `core`, taken out of git. A shallow clone or an archive does not have it. */
async function releasedPhone(): Promise<typeof TurningPhone | null> {
  const module = `${COPY}/core/bench/rotations.ts`;
  try {
    if (!existsSync(module)) {
      const options = { cwd: ROOT, maxBuffer: 1 << 26, stdio: 'pipe' } as const;
      const archive = execFileSync('git', ['archive', RELEASE, 'core'], options);
      mkdirSync(COPY, { recursive: true });
      execFileSync('tar', ['-x', '-C', COPY], { input: archive });
    }
  } catch {
    return null;
  }
  return (await import(pathToFileURL(module).href)).TurningPhone;
}

/** What a full-screen rotation costs now, in releases' rotations. `null` if git does not have the release. */
export async function rotationAgainstRelease(api: Level): Promise<number | null> {
  const Released = await releasedPhone();
  if (!Released) return null;
  const phones = [new TurningPhone(api), new Released(api)];
  // Long enough for V8 to compile both, and for both traces to fill.
  for (const phone of phones) phone.turn(4 * TURNS);
  const ratios = Array.from({ length: ROUNDS }, () => {
    const [now, then] = phones.map((phone) => medianMs(() => phone.turn(TURNS), 1));
    return now / then;
  });
  return ratios.sort((a, b) => a - b)[ROUNDS >> 1];
}

/** The simulator's time for one step of a divider drag, with two activities and thresholds on the way. */
export function dividerStepMs(): number {
  class First extends Activity {}
  class Second extends Activity {}
  const tablet = new Device({ model: 'tablet' });
  const resources = { values: { panes: 1 }, 'values-w600dp': { panes: 2 }, 'values-w840dp': { panes: 3 } };
  tablet.install({ activities: [First, Second], resources });
  tablet.launch(First);
  tablet.splitScreen(Second);
  const drag = (): void => {
    for (let step = 0; step < DRAG_STEPS; step++) tablet.moveDivider(0.2 + (0.6 * step) / DRAG_STEPS);
  };
  return medianMs(drag) / DRAG_STEPS;
}
