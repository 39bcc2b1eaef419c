import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as android from '../../index.ts';
import * as androidx from '../../scenario/modules/androidx.ts';

const runs = Number(process.env.PROPERTY_RUNS ?? 12);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

const KINDS = {
  platform: { ...android, Host: android.Activity, managerOf: (it) => it.getFragmentManager() },
  AndroidX: {
    ...androidx,
    Host: androidx.FragmentActivity,
    managerOf: (it) => it.getSupportFragmentManager(),
  },
};

/** Each callback, with the level that it must find the fragment at and the one that it leaves it at. */
const LEVELS = {
  onAttach: [0, 1],
  onCreate: [1, 2],
  onCreateView: [2, 3],
  onStart: [3, 4],
  onResume: [4, 5],
  onPause: [5, 4],
  onStop: [4, 3],
  onDestroyView: [3, 2],
  onDestroy: [2, 1],
  onDetach: [1, 0],
};

const change = fc.record({
  what: fc.constantFrom('replace', 'replace', 'add', 'pop', 'toggleDetached', 'toggleHidden'),
  where: fc.nat(5),
  reordering: fc.boolean(),
});
const plans = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: fc.array(change, { minLength: 1, maxLength: 3 }) },
    { weight: 2, arbitrary: fc.constantFrom('rotate', 'kill', 'recreate', 'leave') },
  ),
  { minLength: 6, maxLength: 16 },
);

/** An app whose fragments each have a text field, a ViewModel and a container for more of them. */
function launch({ Host, Fragment, ViewModel, ViewModelProvider, managerOf }, api, targetSdk) {
  const world = { faults: [], nodes: [], models: [], count: 0 };
  class Model extends ViewModel {
    cleared = 0;
    onCleared() {
      this.cleared++;
    }
  }
  class Node extends Fragment {
    level = 0;
    onCreateView() {
      const tag = this.getTag();
      const children = [new android.EditText({ id: 'text' }), new android.FrameLayout({ id: `in-${tag}` })];
      this.model = new ViewModelProvider(this).get(Model);
      if (!world.models.includes(this.model)) world.models.push(this.model);
      return new android.LinearLayout({ children });
    }
  }
  for (const [method, [from, to]] of Object.entries(LEVELS)) {
    const inner = Node.prototype[method];
    Node.prototype[method] = function (...args) {
      if (method === 'onAttach') world.nodes.push(this);
      if (this.level !== from) world.faults.push(`${this}.${method} at level ${this.level}`);
      if (to > from && to > (this.getParentFragment()?.level ?? 5))
        world.faults.push(`${this} passed its parent`);
      this.level = to;
      return inner.apply(this, args);
    };
  }
  class Main extends Host {
    onCreate(saved) {
      super.onCreate(saved);
      this.setContentView(new android.FrameLayout({ id: 'in-root' }));
    }
  }
  const phone = new android.Device({ api });
  phone.install({ targetSdk, activities: [Main] });
  phone.launch(Main);
  return Object.assign(world, {
    phone,
    Main,
    Node,
    use: (act) => phone.onActivity(Main, (it) => act(managerOf(it), it)),
  });
}

const placesIn = (manager, tag = 'root') => [
  { manager, id: `in-${tag}` },
  ...manager.getFragments().flatMap((f) => placesIn(f.getChildFragmentManager(), f.getTag())),
];
const shownIn = (root) => placesIn(root).flatMap(({ manager }) => manager.getFragments());

/** Changes to one manager, committed in one message so that they can be merged. */
function commit(world, root, changes) {
  const places = placesIn(root);
  const { manager, id } = places[changes[0].where % places.length];
  for (const [at, { what, where, reordering }] of changes.entries()) {
    const transaction = manager.beginTransaction().setReorderingAllowed(reordering).addToBackStack(null);
    // A later change could name a fragment that an earlier one pops.
    const known = at === 0 ? manager.findFragmentById(id) : null;
    const f = known?.isRemoving() || !(known?.isAdded() || known?.isDetached()) ? null : known;
    if (what === 'pop') manager.popBackStack();
    else if (what === 'add' || what === 'replace')
      transaction[what](id, new world.Node(), `f${world.count++}`).commit();
    else if (f && what === 'toggleDetached') transaction[f.isDetached() ? 'attach' : 'detach'](f).commit();
    else if (f) transaction[where % 2 ? 'show' : 'hide'](f).commit();
  }
}

const describeScreen = (root) => ({
  stacks: placesIn(root).map(({ manager, id }) => [id, manager.getBackStackEntryCount()]),
  texts: shownIn(root).map((f) => [f.getTag(), f.getView().findViewById('text').getText()]),
});

function interrupt(world, step) {
  const { phone, use } = world;
  const [before, models] = use((root) => [describeScreen(root), shownIn(root).map((f) => f.model)]);
  if (step === 'rotate') phone.rotate(phone.rotation === 0 ? 90 : 0);
  else if (step === 'recreate') use((_, main) => main.recreate());
  else {
    phone.home();
    if (step === 'kill') {
      phone.killProcess();
      Object.assign(world, { nodes: [], models: [] });
    }
    phone.launch(world.Main);
  }
  expect(phone.crash).toBeNull();
  expect(use(describeScreen)).toEqual(before);
  const kept = use((root) => shownIn(root).map((f, at) => f.model === models[at]));
  expect(kept).toEqual(models.map(() => step !== 'kill'));
}

/** A fragment that is new on screen is given its tag as text, and one that has been there must still have it. */
function checkScreen(world, root, typed) {
  for (const f of shownIn(root)) {
    const field = f.getView().findViewById('text');
    if (!typed.has(f.getTag())) field.setText(f.getTag());
    typed.add(f.getTag());
    expect([f.level, f.model.cleared, field.getText(), f.getView().isAttachedToWindow()]).toEqual([
      5,
      0,
      f.getTag(),
      true,
    ]);
  }
  expect(world.nodes.filter((f) => f.level > 2)).toHaveLength(shownIn(root).length);
}

describe.each([
  ['AndroidX', 22, 22],
  ['AndroidX', 37, 37],
  ['platform', 18, 18],
  ['platform', 22, 22],
  ['platform', 29, 23],
  ['platform', 37, 37],
])('nested %s fragments on API %i, target %i', { timeout: 1500 * runs }, (kind, api, targetSdk) => {
  it('get their callbacks in order, keep their state, and all end with the activity', () => {
    const property = fc.property(plans, (plan) => {
      const world = launch(KINDS[kind], api, targetSdk);
      const typed = new Set();
      for (const step of plan) {
        if (typeof step === 'string') interrupt(world, step);
        else world.use((root) => commit(world, root, step));
        expect([world.phone.crash, world.faults]).toEqual([null, []]);
        world.use((root) => checkScreen(world, root, typed));
        expect(world.phone.crash).toBeNull();
      }
      world.use((_, main) => main.finish());
      expect([world.faults, world.nodes.filter((f) => f.level !== 0).map(String)]).toEqual([[], []]);
      expect(world.models.filter((model) => model.cleared !== 1)).toEqual([]);
    });
    fc.assert(property, { seed: seed + api, numRuns: runs });
  });
});
