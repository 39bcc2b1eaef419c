import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportOf } from '../../scenario/device/remote.ts';
import { Session } from '../../scenario/runner/session.ts';
import * as imported from './compose-app.ts';

const runs = Number(process.env.PROPERTY_RUNS ?? 40);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

const session = new Session({
  file: 'compose-app.ts',
  code: readFileSync('core/conformance/properties/compose-app.ts', 'utf8'),
});
session.run();

const item = fc.constantFrom('a', 'b', 'c', 'd');
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('tap'), item) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('show'), fc.uniqueArray(item)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('rotate'), fc.constantFrom(0, 90, 270)) },
  fc.tuple(fc.constant('night'), fc.boolean()),
  fc.tuple(fc.constantFrom('leave', 'kill', 'recreate')),
);
const plans = fc.record({
  api: fc.constantFrom(22, 29, 34, 36, 37),
  handles: fc.boolean(),
  steps: fc.array(step, { maxLength: 25, size: 'max' }),
});

/** Each item counts its taps in `remember`, `retain` and `rememberSaveable`. The model says which counts are left. */
function play({ createApp }, { api, handles, steps }) {
  const { phone, Main, order, effects } = createApp(api, handles);
  let counts = new Map(order.value.map((id) => [id, [0, 0, 0]]));
  const forget = (places) => {
    for (const count of counts.values()) count.fill(0, 0, places);
  };
  const acts = {
    tap(id) {
      if (!counts.has(id)) return;
      phone.tap(id);
      counts.set(
        id,
        counts.get(id).map((count) => count + 1),
      );
    },
    show(ids) {
      phone.onActivity(Main, () => order.setValue(ids));
      counts = new Map(ids.map((id) => [id, counts.get(id) ?? [0, 0, 0]]));
    },
    rotate: (degrees) => phone.rotate(degrees),
    night: (on) => phone.setNightMode(on),
    recreate: () => phone.onActivity(Main, (activity) => activity.recreate()),
    leave() {
      phone.home();
      phone.launch(Main);
    },
    kill() {
      phone.home();
      phone.killProcess();
      effects.length = 0;
      phone.launch(Main);
      forget(2);
    },
  };
  for (const [name, argument] of steps) {
    const before = phone.onActivity(Main, (activity) => activity);
    acts[name](argument);
    if (phone.onActivity(Main, (activity) => activity) !== before) forget(1);

    expect(phone.crash).toBeNull();
    expect([...counts.keys()].map((id) => phone.text(id))).toEqual(
      [...counts.values()].map((count) => count.join()),
    );
    expect(effects.toSorted()).toEqual([...counts.keys()].flatMap((id) => [id, id]).sort());
    expect(
      reportOf(phone, Number.MAX_SAFE_INTEGER).state.apps.flatMap(({ compositions }) => compositions),
    ).toHaveLength(1);
  }
}

it.each([
  ['compiled', session.exports],
  ['imported directly', imported],
])(
  'a Compose app that is %s keeps just the state and the effects that it should',
  { timeout: 1500 * runs },
  (_, app) => {
    fc.assert(
      fc.property(plans, (plan) => play(app, plan)),
      { seed, numRuns: runs },
    );
  },
);
