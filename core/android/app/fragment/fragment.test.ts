import { describe, expect, test } from 'vitest';
import { Activity, Bundle, Device, EditText, Fragment, FrameLayout, TextView } from '../../../index.ts';
import { LEVELS } from '../../platform/levels.ts';

class Note extends Fragment {
  onCreateView() {
    return new EditText({ id: 'note' });
  }
}

class Details extends Fragment {
  onCreateView() {
    return new TextView({ id: 'details', text: this.getArguments()?.getString('title') ?? 'Details' });
  }
}

/** Launches an activity that adds `make()` to its pane the first time. */
function host(api, make = () => new Note()) {
  const instances = [];
  class Main extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      instances.push(this);
      this.setContentView(new FrameLayout({ id: 'pane' }));
      if (!saved) this.getFragmentManager().beginTransaction().add('pane', make(), 'first').commit();
    }
  }
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Main }] });
  phone.launch(Main);
  const manage = (use) => phone.onActivity(Main, (main) => use(main.getFragmentManager(), main));
  const killAndReturn = () => {
    phone.home();
    phone.killProcess();
    phone.launch(Main);
  };
  return { phone, manage, killAndReturn, instances };
}

const rootCause = (phone) => phone.crash.cause ?? phone.crash;
const first = (fragments) => fragments.findFragmentByTag('first');

test('level 10 says that it has no fragments', () => {
  expect(() => host(10)).toThrow('getFragmentManager() was added in API 11');
});

describe.each(LEVELS.slice(1))('API %i', (api) => {
  const saveAndStop = api >= 29 ? ['onStop', 'onSaveInstanceState'] : ['onSaveInstanceState', 'onStop'];

  test('a relaunch destroys the fragment and makes another, with its views’ state', () => {
    const { phone } = host(api);
    phone.type('note', 'milk');
    phone.rotate(90);
    expect(phone.callbacks(Note)).toEqual([
      'onPause',
      ...saveAndStop,
      'onDestroyView',
      'onDestroy',
      'onDetach',
      'onAttach',
      'onCreate',
      'onCreateView',
      'onStart',
      'onResume',
    ]);
    expect(phone.text('note')).toBe('milk');
  });

  test('a retained fragment skips onDestroy and onCreate, but not process death', () => {
    const { phone, manage, killAndReturn } = host(api);
    const note = manage(first);
    manage(() => note.setRetainInstance(true));
    phone.type('note', 'milk');
    phone.rotate(90);
    expect(phone.callbacks(Note)).toEqual([
      'onPause',
      ...saveAndStop,
      'onDestroyView',
      'onDetach',
      'onAttach',
      'onCreateView',
      'onStart',
      'onResume',
    ]);
    expect(manage((fragments, main) => first(fragments) === note && note.getActivity() === main)).toBe(true);
    killAndReturn();
    expect(manage(first)).not.toBe(note);
    expect(phone.text('note')).toBe('milk');
  });

  test('arguments and the fragment’s own state survive process death', () => {
    class Counter extends Details {
      onCreate(saved) {
        super.onCreate(saved);
        this.lives = (saved?.getInt('lives') ?? 0) + 1;
      }
      onSaveInstanceState(out) {
        out.putInt('lives', this.lives);
      }
    }
    const { phone, manage, killAndReturn } = host(api, () => {
      const [counter, args] = [new Counter(), new Bundle()];
      args.putString('title', 'Tides');
      counter.setArguments(args);
      return counter;
    });
    killAndReturn();
    expect([phone.text('details'), manage(first).lives]).toEqual(['Tides', 2]);
  });

  test('Back undoes a replace, across relaunches and process death', () => {
    const { phone, manage, killAndReturn } = host(api);
    phone.type('note', 'milk');
    manage((fragments) =>
      fragments.beginTransaction().replace('pane', new Details()).addToBackStack(null).commit(),
    );
    expect(phone.callbacks(Note)).toEqual(['onPause', 'onStop', 'onDestroyView']);
    phone.rotate(90);
    phone.rotate(0);
    killAndReturn();
    expect(phone.text('details')).toBe('Details');
    phone.back();
    expect(phone.callbacks(Details)).toContain('onDestroy');
    expect(phone.text('note')).toBe('milk');
  });

  test('popBackStack goes back to a name, or past it', () => {
    const { manage } = host(api);
    for (const name of ['a', 'b', 'c']) {
      manage((fragments) =>
        fragments.beginTransaction().replace('pane', new Details()).addToBackStack(name).commit(),
      );
    }
    const left = (name, flags) =>
      manage((fragments) => [
        fragments.popBackStackImmediate(name, flags),
        fragments.getBackStackEntryCount(),
      ]);
    expect([left('x'), left('b'), left('a', 1), left()]).toEqual([
      [false, 3],
      [true, 2],
      [true, 0],
      [false, 0],
    ]);
  });

  test('commit waits for a later message; commitNow does not', () => {
    const { manage } = host(api);
    const found = manage((fragments) => {
      fragments.beginTransaction().add(new Details(), 'later').commit();
      fragments.beginTransaction().add(new Details(), 'now').commitNow();
      return ['later', 'now'].map((tag) => fragments.findFragmentByTag(tag) !== null);
    });
    expect(found).toEqual([false, true]);
    expect(manage((fragments) => fragments.getFragments().length)).toBe(3);
  });

  test('a commit that allows state loss is lost with the process', () => {
    const { phone, manage, killAndReturn } = host(api);
    phone.home();
    manage((fragments) =>
      fragments.beginTransaction().replace('pane', new Details()).commitAllowingStateLoss(),
    );
    expect(manage(first)).toBeNull();
    killAndReturn();
    expect(manage(first)).toBeInstanceOf(Note);
  });

  test('a hidden fragment comes back hidden only on 29+', () => {
    const { phone, manage } = host(api);
    manage((fragments) => fragments.beginTransaction().hide(first(fragments)).commit());
    phone.rotate(90);
    expect(manage(first).isHidden()).toBe(api >= 29);
  });

  test('a destroyed fragment is not attached', () => {
    const { phone, manage } = host(api);
    const old = manage(first);
    phone.rotate(90);
    manage(() => old.getResources());
    expect(phone.crash).toMatchObject({
      name: 'IllegalStateException',
      message: 'Fragment Note#1 not attached to Activity',
    });
  });

  test('the manager of a relaunched activity has saved its state', () => {
    const { phone, manage, instances } = host(api);
    phone.rotate(90);
    manage(() => instances[0].getFragmentManager().beginTransaction().add(new Details(), 'x').commit());
    expect(phone.crash.message).toBe('Can not perform this action after onSaveInstanceState');
  });

  test.each([
    ['commit', true],
    ['commitAllowingStateLoss', api < 29],
  ])('%s on a finished activity', (commit, throws) => {
    const { phone, manage } = host(api);
    manage((fragments, main) => {
      main
        .getWindow()
        .getDecorView()
        .postDelayed(() => fragments.beginTransaction().add(new Details(), 'x')[commit](), 5000);
      main.finish();
    });
    phone.advance(5000);
    expect(phone.crash?.message).toBe(throws ? 'Activity has been destroyed' : undefined);
  });

  test.each([
    ['No view found for id nowhere for fragment Details#1', (t) => t.add('nowhere', new Details())],
    ['Fragment already added: Note#1', (t, fragments) => t.add('pane', first(fragments))],
  ])('%s', (message, change) => {
    const { phone, manage } = host(api);
    manage((fragments) => change(fragments.beginTransaction(), fragments).commit());
    expect(phone.crash.message).toBe(message);
  });

  test('a callback must call super', () => {
    class Rude extends Fragment {
      onStart() {}
    }
    expect(rootCause(host(api, () => new Rude()).phone)).toMatchObject({
      name: 'SuperNotCalledException',
      message: 'Fragment Rude#1 did not call through to super.onStart()',
    });
  });
});
