import { ASIDES, essenceOf, type Life, stateOf } from './probe.ts';
import type { World } from './world.ts';

/** Each invariant lists what breaks it. All but the first are asked of an idle device. */
type Invariant = (world: World) => string[];

/** The callbacks that may come next. */
const NEXT: Readonly<Record<string, readonly string[]>> = {
  new: ['onCreate'],
  onCreate: ['onStart', 'onDestroy'],
  onStart: ['onRestoreInstanceState', 'onResume', 'onStop'],
  onRestoreInstanceState: ['onResume', 'onStop'],
  onResume: ['onPause'],
  onPause: ['onResume', 'onStop'],
  onStop: ['onRestart', 'onDestroy'],
  // From 29 on, ActivityThread.handleStartActivity skips an activity that has called finish().
  onRestart: ['onStart', 'onDestroy'],
  onDestroy: [],
};

function isLegal({ callbacks }: Life): boolean {
  let state = 'new';
  for (const callback of callbacks) {
    if (ASIDES.includes(callback) && state !== 'new' && state !== 'onDestroy') continue;
    if (!NEXT[state].includes(callback)) return false;
    state = callback;
  }
  return true;
}

/** The instances whose process has not died, with their records' tokens. */
function living({ state, lives }: World): (Life & { token: number })[] {
  return state.apps
    .flatMap((app) => app.activities)
    .flatMap(({ label, token }) =>
      lives.filter((life) => life.label === label).map((life) => ({ ...life, token })),
    );
}

const callbacksInLegalOrder: Invariant = ({ lives }) =>
  lives.filter((life) => !isLegal(life)).map(({ label, callbacks }) => `${label} got ${callbacks.join(' ')}`);

const noCrash: Invariant = ({ phone }) => (phone.crash ? [`the app crashed: ${phone.crash.message}`] : []);

/** Back that overtakes the resume finds the state already saved, and old versions of Android throw. */
const noCrashButStateLoss: Invariant = (world) =>
  noCrash(world).filter((problem) => !problem.endsWith('after onSaveInstanceState'));

/** One while the screen is on and none while it is off, and the app and the system agree on which. */
const oneResumed: Invariant = (world) => {
  const { display, system } = world.state;
  const records = system.records.filter(({ state }) => state === 'RESUMED');
  if (records.length !== Number(display.screenOn)) return [`${records.length} records are resumed`];
  return living(world)
    .filter((life) => (stateOf(life) === 'onResume') !== (life.token === records[0]?.token))
    .map((life) => `${life.label} is at ${stateOf(life)}, but ${records[0]?.name} is the resumed record`);
};

const visibleAreCurrent: Invariant = (world) => {
  const { display, system } = world.state;
  const current = essenceOf(world.configuration);
  const visible = system.records.filter((record) => record.visible && display.screenOn);
  return living(world)
    .filter((life) => visible.some(({ token }) => token === life.token) && life.configuration !== current)
    .map((life) => `${life.label} is visible with ${life.configuration}, and not ${current}`);
};

const screenNotFrozen: Invariant = ({ state: { display } }) => {
  const turning = display.picture.windows.some((window) => window.visible && window.orientationChanging);
  return display.cover || display.waitingForConfig || (turning && display.screenOn)
    ? ['the screen is frozen']
    : [];
};

const restoresAreWhole: Invariant = ({ lives }) =>
  lives
    .filter(({ restored }) => restored && restored.byHand !== restored.byView)
    .map(({ label, restored }) => `${label} saved "${restored?.byHand}" and restored "${restored?.byView}"`);

/** As long as its record lives, an activity shows what was last typed into it. */
const notesComeBack: Invariant = (world) => {
  const top = living(world).find((life) => stateOf(life) === 'onResume');
  if (!top) return [];
  const [shown, typed] = [world.phone.text('note'), world.notes.get(top.token) ?? ''];
  return shown === typed ? [] : [`${top.label} shows "${shown}", and not "${typed}"`];
};

export const ALWAYS: readonly Invariant[] = [
  callbacksInLegalOrder,
  noCrashButStateLoss,
  oneResumed,
  visibleAreCurrent,
  screenNotFrozen,
  restoresAreWhole,
];

/** Android itself can lose state in a race, as when 4.3 destroys an activity that is pausing. */
export const WITHOUT_RACES: readonly Invariant[] = [...ALWAYS, noCrash, notesComeBack];
