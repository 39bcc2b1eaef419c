import * as fc from 'fast-check';
import { Intent } from '../../android/ipc/intent.ts';
import { factsFor } from '../../android/platform/facts.ts';
import { LEVELS, type Level } from '../../android/platform/levels.ts';
import { MODELS } from '../../android/platform/models.ts';
import type { ScreenOrientation } from '../../android/res/screen-orientation.ts';
import type { Manifest, Pause, Plan, Step } from './world.ts';

/** Which of the three activities a step is about. */
const which = fc.nat(2);

const orientation = fc.constantFrom<ScreenOrientation>(
  'unspecified',
  'portrait',
  'landscape',
  'sensorLandscape',
  'fullSensor',
  'behind',
  'nosensor',
);

const manifest: fc.Arbitrary<Manifest> = fc.record(
  {
    translucent: fc.boolean(),
    resizeableActivity: fc.boolean(),
    screenOrientation: orientation,
    launchMode: fc.constantFrom('singleTop', 'singleTask', 'singleInstance'),
    taskAffinity: fc.constantFrom('', ':other'),
    noHistory: fc.constantFrom(false, false, true),
    configChanges: fc.constantFrom(
      'orientation',
      'orientation|screenSize|screenLayout|smallestScreenSize',
      'locale|layoutDirection|uiMode|fontScale',
    ),
  },
  { requiredKeys: [], noNullPrototype: true },
);

const { FLAG_ACTIVITY_NEW_TASK: NEW_TASK } = Intent;

const flags = fc.constantFrom(
  0,
  NEW_TASK,
  NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK,
  NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK,
  Intent.FLAG_ACTIVITY_CLEAR_TOP,
  Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP,
  Intent.FLAG_ACTIVITY_REORDER_TO_FRONT,
  Intent.FLAG_ACTIVITY_NEW_DOCUMENT,
);

const step = (verb: Step[0], ...operands: fc.Arbitrary<unknown>[]): fc.Arbitrary<Step> =>
  fc.tuple(...operands).map((values): Step => [verb, ...values]);

const often = (weight: number, arbitrary: fc.Arbitrary<Step>): fc.WeightedArbitrary<Step> => ({
  weight,
  arbitrary,
});

const anyStep = fc.oneof(
  often(6, step('rotate', fc.constantFrom(90, 0, 270, 180))),
  often(3, step('start', which)),
  often(3, step('start', which, flags)),
  step('link', which, flags),
  step('openFromRecents'),
  step('removeFromRecents'),
  step('forceStop'),
  step('forceNewConfig'),
  step('setScreenLock', fc.boolean()),
  step('unlock'),
  step('finishAffinity', which),
  often(4, step('type')),
  often(3, step('launch')),
  often(2, step('back')),
  often(2, step('screenOn')),
  step('home'),
  step('screenOff'),
  step('killProcess'),
  step('fold'),
  step('unfold'),
  step('setAutoRotate', fc.boolean()),
  step('setDontKeepActivities', fc.boolean()),
  step('setNightMode', fc.boolean()),
  step('setLocale', fc.constantFrom('fr-FR', 'ar-EG', 'en-US')),
  step('setFontScale', fc.constantFrom(1.3, 1)),
  step('finish', which),
  step('recreate', which),
  step('setRequestedOrientation', which, orientation),
);

const side = fc.integer({ min: 200, max: 900 });

const windowStep = fc.oneof(
  often(3, step('splitScreen', fc.option(which))),
  often(2, step('moveDivider', fc.constantFrom(0.3, 0.52, 0.7, 0.99))),
  often(2, step('freeform', fc.record({ widthDp: side, heightDp: side }, { noNullPrototype: true }))),
  often(2, step('focus', which)),
  often(2, step('enterPictureInPictureMode', fc.constant(0))),
  step('exitSplitScreen', which),
  step('maximize'),
  step('closePictureInPicture'),
  step('setIgnoreOrientationRequest', fc.boolean()),
);

/** Short enough to land inside a handshake, or long enough to land inside an animation or a timeout. */
const racingPause = fc.oneof(fc.constant<Pause>('idle'), fc.nat(4), fc.nat(40), fc.nat(700));

const slowness = fc.record(
  { callback: fc.constantFrom('onStart', 'onPause', 'onStop'), ms: fc.constantFrom(50, 600, 2500) },
  { noNullPrototype: true },
);

/** An app of three activities and what happens to it. In a racing plan, most steps do not wait for the last. */
export function plans(api: Level, racing: boolean): fc.Arbitrary<Plan> {
  const plainStep = anyStep.filter(
    ([verb]) => !['recreate', 'finishAffinity'].includes(verb) || api !== LEVELS[0],
  );
  const possibleStep = factsFor(api).hasMultiWindow
    ? fc.oneof(often(2, plainStep), often(1, windowStep))
    : plainStep;
  const player = manifest.map((it): Manifest => ({ ...it, supportsPictureInPicture: true }));
  const pause = racing ? racingPause : fc.constant<Pause>('idle');
  return fc.record(
    {
      api: fc.constant(api),
      model: fc.constantFrom(...MODELS),
      targetSdk: fc.constantFrom(api, api, ...[27, 10].filter((target) => target < api)),
      activities: fc.tuple(player, manifest, manifest),
      slowness: racing ? fc.option(slowness, { freq: 2 }) : fc.constant(null),
      steps: fc.array(fc.tuple(possibleStep, pause), { maxLength: 30, size: 'max' }),
    },
    { noNullPrototype: true },
  );
}
