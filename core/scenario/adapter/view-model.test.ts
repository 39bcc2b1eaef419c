import { describe, expect, test } from 'vitest';
import { LEVELS } from '../../android/platform/levels.ts';
import { Activity, Device, Fragment, MutableLiveData, ViewModel, ViewModelProvider } from '../../index.ts';
import { reportOf } from '../device/remote.ts';

class Model extends ViewModel {
  count = new MutableLiveData();
  cleared = false;

  constructor(handle) {
    super();
    this.handle = handle;
  }

  onCleared() {
    this.cleared = true;
  }
}

/** Launches an activity that runs `created` at the end of each onCreate. */
function launch(api, created = (main) => new ViewModelProvider(main).get(Model)) {
  const results = [];
  class Main extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      results.push(created(this, saved));
    }
  }
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Main }] });
  phone.launch(Main);
  const act = (body) => phone.onActivity(Main, body);
  const killAndReturn = () => {
    phone.home();
    phone.killProcess();
    phone.launch(Main);
  };
  const app = () => reportOf(phone).state.apps.find(({ process }) => process.startsWith('com.example'));
  return { phone, results, act, killAndReturn, app, Main };
}

describe.each(LEVELS)('API %i', (api) => {
  test('a ViewModel outlives a relaunch and is cleared by finish', () => {
    const { phone, results, act, app } = launch(api);
    phone.rotate(90);
    expect(results[1]).toBe(results[0]);
    expect([results[0].cleared, app().activities[0].retained]).toEqual([false, ['Model#1']]);
    act((main) => main.finish());
    expect(results[0].cleared).toBe(true);
  });

  test('process death takes it without onCleared, and brings back its handle', () => {
    const { results, act, killAndReturn } = launch(api);
    act(() => results[0].handle.set('size', 'Large'));
    act(() => results[0].handle.getLiveData('cups', 1).setValue(2));
    killAndReturn();
    const [old, { handle }] = results;
    expect([old.cleared, handle === old.handle]).toEqual([false, false]);
    expect([handle.get('size'), handle.getLiveData('cups', 1).getValue()]).toEqual(['Large', 2]);
  });

  test('what is set on a handle after the save is lost', () => {
    const { phone, results, act, killAndReturn } = launch(api);
    phone.home();
    act(() => results[0].handle.set('size', 'Large'));
    killAndReturn();
    expect(results[1].handle.get('size')).toBeNull();
  });

  test('LiveData waits for a started owner, repeats for a new one and forgets the old', () => {
    const heard = [];
    const { phone, results, act, Main } = launch(api, (main) => {
      const { count } = new ViewModelProvider(main).get(Model);
      count.observe(main, (value) => heard.push(`${main.traceLabel} ${value}`));
      return count;
    });
    act(() => results[0].setValue(1));
    phone.home();
    act(() => results[0].setValue(2));
    act(() => results[0].setValue(3));
    phone.launch(Main);
    phone.rotate(90);
    act(() => [4, 5].map((value) => results[0].postValue(value)));
    expect(heard).toEqual(['Main#1 1', 'Main#1 3', 'Main#2 3', 'Main#2 5']);
  });

  test('a ViewModel that holds a destroyed activity, or its view, is a leak', () => {
    for (const held of [(main) => main, (main) => [{ view: main.getWindow().getDecorView() }]]) {
      const { phone, app } = launch(api, (main) => {
        new ViewModelProvider(main).get(Model).owner ??= held(main);
      });
      expect(app().leaks).toEqual([]);
      phone.rotate(90);
      expect(app().leaks).toEqual([{ instance: 'Main#1', heldBy: 'Model#1.owner' }]);
    }
  });

  test('a lifecycle observer hears each step once', () => {
    const heard = [];
    const steps = ['onCreate', 'onStart', 'onResume', 'onPause', 'onStop', 'onDestroy'];
    const observer = Object.fromEntries(steps.map((step) => [step, () => heard.push(step)]));
    const { phone } = launch(api, (main, saved) => saved || main.getLifecycle().addObserver(observer));
    phone.rotate(90);
    expect(heard).toEqual(steps);
  });
});

test('a fragment has ViewModels of its own, cleared when it is removed', () => {
  const models = [];
  class Pane extends Fragment {
    onCreate(saved) {
      super.onCreate(saved);
      models.push(new ViewModelProvider(this).get(Model));
    }
  }
  const { phone, act } = launch(
    34,
    (main, saved) => saved || main.getFragmentManager().beginTransaction().add(new Pane(), 'pane').commit(),
  );
  phone.rotate(90);
  expect([models[1] === models[0], models[0].cleared]).toEqual([true, false]);
  act((main) => {
    const fragments = main.getFragmentManager();
    fragments.beginTransaction().remove(fragments.findFragmentByTag('pane')).commit();
  });
  expect(models[0].cleared).toBe(true);
});

test('a field initialiser is too early to ask for a ViewModel', () => {
  class Eager extends Activity {
    model = new ViewModelProvider(this).get(Model);
  }
  const phone = new Device();
  phone.install({ activities: [{ class: Eager }] });
  phone.launch(Eager);
  expect(phone.crash.cause.message).toContain("You can't request ViewModel before onCreate call.");
});

test('a class that is not a ViewModel is refused', () => {
  expect(() => launch(34, (main) => new ViewModelProvider(main).get(Map))).toThrow(
    'extends ViewModel, but got Map',
  );
});
