import { machineOf } from '../../scenario/device/device-controls.ts';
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

/** One on a full screen, at most one in each task, and none while the screen is off. The app agrees on which. */
const resumedAgree: Invariant = (world) => {
  const { system } = world.state;
  const records = system.records.filter(({ state }) => state === 'RESUMED');
  const most = system.tasks.some(({ mode }) => mode === 'split' || mode === 'freeform')
    ? new Set(records.map(({ task }) => task)).size
    : 1;
  const fits = world.awake ? records.length >= 1 && records.length <= most : records.length === 0;
  if (!fits) return [`${records.length} records are resumed`];
  return living(world)
    .filter((life) => (stateOf(life) === 'onResume') !== records.some(({ token }) => token === life.token))
    .map(
      (life) =>
        `${life.label} is at ${stateOf(life)}, and the resumed records are ${records.map(({ name }) => name)}`,
    );
};

/** Exactly one while the screen is on, in the task that is in front, and no other instance believes that it has it. */
const oneHasTopPosition: Invariant = (world) => {
  const { system } = world.state;
  if (!world.facts.hasTopResumed) return [];
  const holders = system.records.filter(({ topResumed }) => topResumed);
  const front = system.records.find(({ state }) => state === 'RESUMED');
  if (holders.length !== Number(world.awake) || holders[0] !== front)
    return [`the top position is with [${holders.map(({ name }) => name)}]`];
  return living(world)
    .filter((life) => life.hasTopPosition !== (life.token === front?.token))
    .map(({ label }) => `${label} is wrong about the top position`);
};

/** What the instance last heard is the display's configuration, with its task's overrides and then its own. */
const visibleAreCurrent: Invariant = (world) => {
  const { system } = world.state;
  return living(world).flatMap(({ token, label, configuration }) => {
    const record = system.records.find((it) => it.token === token && it.visible && world.awake);
    const task = system.tasks.find(({ id }) => id === record?.task);
    const current = essenceOf({ ...system.configuration, ...task?.override, ...record?.override });
    return record && configuration !== current
      ? [`${label} is visible with ${configuration}, and not ${current}`]
      : [];
  });
};

const SYSTEM_BARS_DP = 72;

/** A window on screen is as large as its activity's configuration says, give or take the system bars. */
const windowsMatchConfiguration: Invariant = ({ state: { display, system } }) =>
  system.records.flatMap(({ name, override, overrideCause, task: id, token, visible }) => {
    const task = system.tasks.find((it) => it.id === id);
    const window = display.picture.windows.findLast((it) => it.task === id && it.visible);
    if (!visible || task?.tokens[0] !== token || !window?.bounds || overrideCause === 'sizeCompat') return [];
    const { screenWidthDp, screenHeightDp } = { ...system.configuration, ...task.override, ...override };
    const spare = [
      window.bounds.width - Number(screenWidthDp),
      window.bounds.height - Number(screenHeightDp),
    ];
    return spare.every((dp) => dp >= 0 && dp <= SYSTEM_BARS_DP)
      ? []
      : [`${name}'s window is off by ${spare} dp`];
  });

const nothingLeftRotated: Invariant = ({ state: { system } }) =>
  system.records
    .filter((it) => it.visible && it.overrideCause === 'fixedRotation')
    .map(({ name }) => `the display never turned for ${name}`);

const screenNotFrozen: Invariant = ({ state: { display } }) => {
  const turning = display.picture.windows.some((window) => window.visible && window.orientationChanging);
  return display.cover || display.waitingForConfig || (turning && display.screenOn)
    ? ['the screen is frozen']
    : [];
};

/** One window believes that it has the focus: the lock screen, or else the top activity's. */
const oneWindowFocused: Invariant = (world) => {
  if (!world.state.display.screenOn) return [];
  const { am, apps } = machineOf(world.phone);
  const focused = apps.flatMap((app) => app.windows.roots).filter((root) => root.hasWindowFocus);
  const owner = am.keyguard.locked ? null : am.tasks.topRunning?.token;
  if (focused.length === 1 && focused[0].params.token === owner) return [];
  return [
    `[${focused.map((root) => root.traceLabel)}] has the focus, and not ${owner?.traceLabel ?? 'the lock screen'}`,
  ];
};

const restoresAreWhole: Invariant = ({ lives }) =>
  lives
    .filter(({ restored }) => restored && restored.byHand !== restored.byView)
    .map(({ label, restored }) => `${label} saved "${restored?.byHand}" and restored "${restored?.byView}"`);

/** As long as its record lives, an activity shows what was last typed into it. */
const notesComeBack: Invariant = (world) => {
  const top = living(world).find((life) => stateOf(life) === 'onResume' && life.token === world.front?.token);
  if (!top || world.state.system.screenLock === 'locked') return [];
  const [shown, typed] = [world.phone.text('note'), world.notes.get(top.token) ?? ''];
  return shown === typed ? [] : [`${top.label} shows "${shown}", and not "${typed}"`];
};

export const ALWAYS: readonly Invariant[] = [
  callbacksInLegalOrder,
  noCrashButStateLoss,
  resumedAgree,
  oneHasTopPosition,
  visibleAreCurrent,
  windowsMatchConfiguration,
  nothingLeftRotated,
  screenNotFrozen,
  oneWindowFocused,
  restoresAreWhole,
];

/** Android itself can lose state in a race, as when 4.3 destroys an activity that is pausing. */
export const WITHOUT_RACES: readonly Invariant[] = [...ALWAYS, noCrash, notesComeBack];
