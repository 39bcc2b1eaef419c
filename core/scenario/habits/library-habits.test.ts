import { expect, test } from 'vitest';
import { Session } from '../runner/session.ts';

function run(members, action, modules = '') {
  const code = `import { Device } from 'android';
import { ActivityResultContracts, bundleOf, delay, Fragment, FragmentActivity, FragmentContainerView, MainScope, MutableStateFlow, ViewModel } from 'androidx'; ${modules}
class Model extends ViewModel { count = 0; constructor(given) { super(); this.given = given; } }
class Main extends FragmentActivity { ${members} }
const phone = new Device(); phone.install({ activities: [Main] }); phone.launch(Main);
for (const degrees of [90, 0]) { phone.onActivity(Main, (main) => { ${action} }); phone.advance(100); phone.rotate(degrees); }`;
  const { failure, output, warnings = [] } = new Session({ file: 'main.ts', code, style: 'program' }).run();
  return { failure: failure?.text.en, output, warnings: warnings.map(({ text }) => text.en) };
}

test('a lazy ViewModel that is used as Kotlin’s `by` would use it works, and is pointed out', () => {
  expect(run('model = this.viewModels(Model);', 'console.log(++main.model.count)')).toEqual({
    output: ['1', '2'],
    warnings: [expect.stringContaining('.value.count')],
  });
});

test('a fragment has a lazy ViewModel of its own, filled from its arguments, and shares its activity’s', () => {
  const action = `const f = new Fragment(); f.setArguments(bundleOf(['a', 1], { b: 'two' }));
    const [own, shared] = [f.viewModels(Model), f.activityViewModels(Model)];
    main.getSupportFragmentManager().beginTransaction().add(f, 'f').commitNow();
    console.log(own.value.given.get('a'), own.value.given.get('b'), shared.value === main.viewModels(Model).value);`;
  expect(run('', action)).toEqual({ output: ['1 two true', '1 two true'], warnings: [] });
});

test('a container knows a fragment that has no view', () => {
  const action = `const [box, f] = [new FragmentContainerView({ id: 'box' }), new Fragment()]; main.setContentView(box);
    main.getSupportFragmentManager().beginTransaction().replace('box', f).commitNow();
    console.log(box.getFragment() === f);`;
  expect(run('', action).output).toEqual(['true', 'true']);
});

test('collectLatest drops the work for a value that has been overtaken', () => {
  const action = `const [scope, query] = [MainScope(), MutableStateFlow('a')];
    scope.launch(() => query.collectLatest(function* (it) { yield delay(20); console.log(it); }));
    scope.launch(function* () { yield delay(10); query.value = 'b'; });`;
  expect(run('', action)).toEqual({ output: ['b', 'b'], warnings: [] });
});

test('a function given to viewModel makes the ViewModel', () => {
  const action = 'main.setContent(() => console.log(viewModel(Model, () => new Model(7)).given))';
  expect(run('', action, "import { viewModel } from 'compose';").output).toEqual(['7', '7']);
});

test('states compare by their order, and are still their names as text', () => {
  const action = `const now = main.getLifecycle().getCurrentState();
    console.log(now >= Lifecycle.State.STARTED, now < Lifecycle.State.DESTROYED, 'is ' + now);`;
  expect(run('', action, "import { Lifecycle } from 'androidx';").output[0]).toBe('true false is RESUMED');
});

test('what a ViewModel’s constructor is given is closed with it', () => {
  const action = `class Owner extends ViewModel { constructor() { super({ close: () => console.log('closed') }); } }
    main.viewModels(Owner).getValue(); main.getViewModelStore().clear();`;
  expect(run('', action).output).toEqual(['closed', 'closed']);
});

test('a misspelt callback of an observer is pointed out', () => {
  expect(run('', 'main.getLifecycle().addObserver({ onStateChange() {} })').warnings).toEqual([
    expect.stringContaining('Did you mean "onStateChanged"?'),
  ]);
});

test.each([
  ['', 'const it = MutableStateFlow(0); it.stateIn()', 'write stateIn(it, …)'],
  [
    'picker = this.registerForActivityResult(new ActivityResultContracts.GetContent(), () => {});',
    "main.picker.launch('image/*')",
    'intentFilters: [{"action":"android.intent.action.GET_CONTENT"',
  ],
])('%s %s is told what to write', (members, action, advice) => {
  expect(run(members, action).failure).toContain(advice);
});
