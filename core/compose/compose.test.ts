import { readFileSync } from 'node:fs';
import { withDeadline } from '@core/android/os/kernel.ts';
import { reportOf } from '@core/scenario/device/remote.ts';
import { Session } from '@core/scenario/runner/session.ts';
import * as android from 'android';
import * as androidx from 'androidx';
import * as compose from 'compose';
import { describe, expect, test } from 'vitest';
import * as host from '../conformance/cases/compose/host.ts';
import { markCallSites } from './compiler/mark-call-sites.ts';

const NAMES = { ...android, ...androidx, ...compose, ...host };
const MODULES = { 'host.ts': readFileSync('core/conformance/cases/compose/host.ts', 'utf8') };

/** Runs a script as a cell is run. It may use any name of the libraries. */
function compiled(script) {
  const imports = Object.entries({ androidx, compose, './host.ts': host, android: { expect, Device: 0 } })
    .map(([module, names]) => `import { ${Object.keys(names)} } from '${module}';`)
    .join('');
  const { failure, passed } = new Session({
    file: 'test.ts',
    code: imports + script,
    modules: MODULES,
  }).run();
  if (failure) throw new Error(`${failure.line}: ${failure.text.en}`);
  return passed;
}

/** Runs it as a program that imports the package does, with no compiler of ours. */
function direct(script) {
  new Function(...Object.keys(NAMES), script)(...Object.values(NAMES));
}

const COUNTER = `
  function Counter(id) {
    const count = rememberSaveable(() => mutableStateOf(0));
    Button(String(count.value), { id, onClick: () => count.value++ });
  }`;

describe.each([
  ['compiled', compiled],
  ['imported directly', direct],
])('when %s', (_, run) => {
  test('state belongs to its call site, in branches, tail calls and loops', () => {
    run(`${COUNTER}
      const Tail = (id) => Counter(id);
      const first = mutableStateOf(true);
      const { phone, onUi, restoreFromSavedState } = setContent(() => Column(() => {
        if (first.value) Tail('a');
        else Tail('a');
        for (const id of first.value ? ['b', 'c'] : ['b']) Counter(id);
        return Tail('d');
      }));
      for (const id of 'abbdddc') phone.tap(id);
      onUi(() => first.setValue(false));
      restoreFromSavedState();
      expect(['a', 'b', 'd'].map((id) => phone.text(id))).toEqual(['0', '2', '3']);`);
  });

  test('key makes state and views follow an item', () => {
    run(`${COUNTER}
      const ids = mutableStateListOf('a', 'b', 'c');
      const { phone, onUi } = setContent(() => ids.forEach((id) => key(id, () => Counter(id))));
      phone.tap('a');
      onUi(() => ids.add(ids.removeAt(0)));
      expect(phone.text({ text: '0', index: 1 }) + phone.text('a') + phone.text('b')).toBe('010');
      phone.rotate(90);
      expect(phone.text('a')).toBe('1');`);
  });

  test('state that is not remembered is made afresh, since a layout is inline', () => {
    run(`
      const { phone } = setContent(() => {
        const count = mutableStateOf(0);
        Column(() => Button(String(count.value), { id: 'add', onClick: () => count.value++ }));
      });
      phone.tap('add');
      expect(phone.text('add')).toBe('0');`);
  });

  test('only a change of state that was read, or of a derived result, recomposes', () => {
    run(`
      const [count, unread] = [mutableStateOf(0), mutableStateOf(0)];
      let runs = 0;
      const { onUi } = setContent(() => {
        runs++;
        Text(String(remember(() => derivedStateOf(() => count.value > 1)).value));
      });
      onUi(() => [unread.value++, count.value++]);
      expect(runs).toBe(1);
      onUi(() => [count.value++, count.value++]);
      expect(runs).toBe(2);`);
  });

  test('a field and a box show only what they are given', () => {
    run(`
      const { phone } = setContent(() => {
        const [name, done] = [rememberSaveable(() => mutableStateOf('')), remember(() => mutableStateOf(false))];
        TextField(name.value, { id: 'name', onValueChange: (text) => name.setValue(text.toUpperCase()) });
        TextField('fixed', { id: 'fixed', onValueChange: () => {} });
        Checkbox(done.value, { id: 'done', label: String(done.value), onCheckedChange: (on) => done.setValue(on) });
      });
      for (const id of ['name', 'name', 'fixed']) phone.type(id, 'x');
      phone.tap('done');
      expect(['name', 'fixed', 'done'].map((id) => phone.text(id))).toEqual(['XX', 'fixed', 'true']);
      phone.rotate(90);
      expect(['name', 'done'].map((id) => phone.text(id))).toEqual(['XX', 'false']);`);
  });

  test('an activity that handles the change recomposes, and movable content moves', () => {
    run(`
      class Main extends ComponentActivity {
        onCreate(saved) {
          super.onCreate(saved);
          this.setContent(() => {
            const content = remember(() => movableContentOf(() => {
              const count = remember(() => mutableStateOf(0));
              Button(String(count.value), { id: 'add', onClick: () => count.value++ });
            }));
            const { screenWidthDp } = LocalConfiguration.current;
            Text(screenWidthDp, { id: 'width' });
            if (screenWidthDp > 600) Row(() => content());
            else Column(() => content());
          });
        }
      }
      const phone = new Device();
      phone.install({ activities: [{ class: Main, configChanges: 'orientation|screenSize|screenLayout' }] });
      phone.launch(Main);
      for (const [degrees, width, count] of [[90, '891', '1'], [0, '411', '2']]) {
        phone.tap('add');
        phone.rotate(degrees);
        expect([phone.text('width'), phone.text('add')]).toEqual([width, count]);
      }`);
  });

  test('effects are cancelled on leaving, and see updated state', () => {
    run(`
      const [shown, word] = [mutableStateOf(true), mutableStateOf('old')];
      const seen = [];
      const { phone, onUi } = setContent(() => {
        if (!shown.value) return;
        const latest = rememberUpdatedState(word.value);
        const scope = rememberCoroutineScope();
        LaunchedEffect(true, function* () {
          try {
            for (;;) { yield delay(1000); seen.push(latest.value); }
          } finally { seen.push('cancelled'); }
        });
        Button('Go', { id: 'go', onClick: () => scope.launch(function* () { yield delay(500); seen.push('late'); }) });
      });
      onUi(() => word.setValue('new'));
      phone.advance(1000);
      phone.tap('go');
      onUi(() => shown.setValue(false));
      phone.advance(5000);
      expect(seen).toEqual(['new', 'cancelled']);`);
  });

  test('a keyed list keeps its top row when rows are put before it', () => {
    run(`
      const rows = mutableStateListOf(...Array.from({ length: 50 }, (_, i) => 'Row ' + i));
      const { phone, onUi, restoreFromSavedState } = setContent(() => LazyColumn(rows, { id: 'list', key: (row) => row }));
      phone.scroll('list', 20);
      onUi(() => rows.add(0, 'New'));
      restoreFromSavedState();
      expect(phone.text('list')).toBe('Row 20');`);
  });

  test('a composition that never settles is stopped', () => {
    const loop =
      'setContent(() => { const clicks = remember(() => mutableStateOf(0)); Text(clicks.value++); });';
    const named = run === compiled ? 'clicks' : 'MutableState set at ';
    expect(() =>
      withDeadline(
        () => true,
        () => run(loop),
      ),
    ).toThrow(`The state that keeps changing: ${named}`);
  });

  test.each([
    ['remember(() => 0);', 'remember is a composable'],
    ["setContent(() => Button('a', { onclick() {} }));", 'Did you mean "onClick"?'],
    ['setContent(() => Text(mutableStateOf(0)));', 'Text(name.value'],
    ['setContent(() => remember(mutableStateOf(0)));', 'remember(() => mutableStateOf(0))'],
    ['setContent(() => LaunchedEffect(function* () {}));', 'needs at least one key'],
    ['setContent(() => DisposableEffect(true, () => {}));', 'must return onDispose'],
    ["setContent(() => LazyColumn(() => Text('a')));", 'only inside item or items'],
  ])('%s is refused', (script, message) => {
    expect(() => run(script)).toThrow(message);
  });
});

describe('the compiler', () => {
  test('lets a function recompose alone, and skips one whose arguments are the same', () => {
    const passed = compiled(`
      const [inner, outer] = [mutableStateOf(0), mutableStateOf(0)];
      const runs = [];
      const Reader = () => { runs.push('Reader'); Text(inner.value); };
      const Label = (text) => { runs.push(text); Text(text); };
      const Doubled = () => inner.value * 2;
      const Caller = () => { runs.push('Caller'); Text(Doubled()); };
      const { onUi } = setContent(() => { runs.push('root'); Reader(); Label('same'); Label('n' + outer.value); Caller(); });
      runs.length = 0;
      onUi(() => inner.value++);
      onUi(() => outer.value++);
      expect(runs).toEqual(['Reader', 'Caller', 'root', 'n1']);`);
    expect(passed).toBe(1);
  });

  test('tells apart the turns of a loop whose function remembers only sometimes', () => {
    const passed = compiled(`${COUNTER}
      const open = mutableStateListOf('b');
      const section = (id) => open.contains(id) && Counter(id);
      const { phone, onUi } = setContent(() => ['a', 'b'].forEach((id) => section(id)));
      phone.tap('b');
      onUi(() => open.add('a'));
      expect([phone.text('a'), phone.text('b')]).toEqual(['0', '1']);`);
    expect(passed).toBe(1);
  });

  test.each([
    'return(String)(1)',
    'const a = null; return a?.b().c',
    'const a = null; return a?.b().c(1)',
    'const o = { f() { return this.v; }, v: 1 }; return o?.f() + o.f?.()',
    'return new (((x) => x)(Map))().size',
    'class A { f() { return 1; } } class B extends ((x) => x)(A) { constructor() { super(); } f() { return super.f(); } } return new B().f()',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a script
    'const x = 1, { y = Number("2") } = {}; return `${String(x)}${[{ y }].map((o) => o.y).join()}`',
  ])('leaves the meaning of %s alone', (script) => {
    const hooks = { enter() {}, leave: (_, result) => result, restartable: (callee) => callee };
    expect(new Function('hooks', markCallSites('a.ts', script, 'hooks'))(hooks)).toEqual(
      new Function(script)(),
    );
  });
});

test('the snapshot says what each remembered value survives', () => {
  const { remember, rememberSaveable, retain, viewModel, key, Column } = compose;
  class Model extends androidx.ViewModel {}
  const { phone } = host.setContent(() =>
    Column(() => {
      remember(() => 1);
      retain(() => 2);
      viewModel(Model);
      rememberSaveable(() => 3);
      key(new Model(), () => rememberSaveable(() => 4));
    }),
  );
  const [{ rows }] = reportOf(phone).state.apps.flatMap(({ compositions }) => compositions);
  const fates = rows.flatMap(({ call, remembered }) =>
    remembered ? [[call, remembered.relaunch, remembered.processDeath]] : [],
  );
  expect(fates).toEqual([
    ['remember', false, false],
    ['retain', true, false],
    ['viewModel', true, false],
    ['rememberSaveable', true, true],
    ['rememberSaveable', false, false],
  ]);
});

test.each([
  ['Default', 2],
  ['DisposeOnViewTreeLifecycleDestroyed', 1],
])('with the strategy %s, a view that is taken out and put back is composed %i times', (strategy, times) => {
  let [view, made] = [null, 0];
  const { onUi } = host.launch((activity) => {
    view = new compose.ComposeView(activity);
    view.setViewCompositionStrategy(compose.ViewCompositionStrategy[strategy]);
    view.setContent(() => compose.remember(() => made++));
    activity.setContentView(view);
  });
  onUi((activity) => activity.setContentView(view));
  expect(made).toBe(times);
});
