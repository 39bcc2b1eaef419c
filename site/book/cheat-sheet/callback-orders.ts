import { LEVELS, type Level } from '../../../core/android/platform/levels.ts';
import { Activity, Device, Intent } from '../../../core/index.ts';
import { factNamed, versionCells } from '../components/version-rows.ts';

class A extends Activity {}
class B extends Activity {}

const SHOWN = /\.on(Create|Restart|Start|Resume|Pause|Stop|Destroy|(Save|Restore)InstanceState)$/;

/** Each begins with A in front. The callbacks of its last action are the ones that count. */
const SITUATIONS = {
  rotate: (device) => device.rotate(90),
  home: (device) => device.home(),
  comeBack: (device) => {
    device.home();
    device.launch(A);
  },
  afterDeath: (device) => {
    device.home();
    device.killProcess();
    device.launch(A);
  },
  open: (device) => openB(device),
  close: (device) => {
    openB(device);
    device.back();
  },
  backOnRoot: (device) => device.back(),
} satisfies Record<string, (device: Device) => void>;

export type Situation = keyof typeof SITUATIONS;
export const SITUATION_KEYS = Object.keys(SITUATIONS) as Situation[];

function openB(device: Device): void {
  device.onActivity(A, (a) => a.startActivity(new Intent(a, B)));
}

function callbacksIn(situation: Situation, api: Level): string[] {
  const device = new Device({ api });
  device.install({ activities: [A, B] });
  device.launch(A);
  SITUATIONS[situation](device);
  const names = device.callbacks().filter((name) => /^[AB]\./.test(name) && SHOWN.test(name));
  return names.some((name) => name.startsWith('B.')) ? names : names.map((name) => name.slice('A.'.length));
}

/** The facts that change an order. They know the release that did, which may lie between two simulated levels. */
const CAUSES = ['savesStateBeforePause', 'savesStateAfterStop', 'backKeepsRootActivity'];

function releaseBetween(before: Level, after: Level): number {
  const starts = CAUSES.flatMap((name) => versionCells(factNamed(name))).map(({ start }) => start?.api ?? 0);
  const found = starts.filter((api) => api > before && api <= after);
  if (found.length === 1) return found[0];
  throw new Error(
    `An order changes between API ${before} and ${after}. CAUSES must name one fact that does.`,
  );
}

export interface Order {
  /** API levels. The newest order has no last. */
  readonly first: number;
  last?: number;
  readonly callbacks: readonly string[];
}

/** One entry for each run of releases that agree, the newest first. */
export function ordersIn(situation: Situation): Order[] {
  const orders: Order[] = [{ first: LEVELS[0], callbacks: callbacksIn(situation, LEVELS[0]) }];
  for (let i = 1; i < LEVELS.length; i++) {
    const callbacks = callbacksIn(situation, LEVELS[i]);
    if (String(orders[0].callbacks) === String(callbacks)) continue;
    const first = releaseBetween(LEVELS[i - 1], LEVELS[i]);
    orders[0].last = first - 1;
    orders.unshift({ first, callbacks });
  }
  return orders;
}
