import { Activity, Device, Intent, TextView } from 'android';
import {
  ActivityResultContract,
  AndroidViewModel,
  AppCompatActivity,
  AppCompatDelegate,
  ComponentActivity,
  createSavedStateHandle,
  Fragment,
  FragmentActivity,
  Lifecycle,
  LifecycleRegistry,
  LinearLayoutManager,
  MutableLiveData,
  RecyclerView,
  ViewModel,
  ViewModelProvider,
  ViewTreeLifecycleOwner,
} from 'androidx';
import { describe, expect, test } from 'vitest';
import { reportOf } from '../../scenario/device/remote.ts';
import { decisions, lastEvents, running } from '../../scenario/test-support.ts';

class Main extends ComponentActivity {}
class Model extends ViewModel {
  constructor(handle) {
    super();
    this.handle = handle;
  }
}

const modelOf = (phone, type = Main) => phone.onActivity(type, (it) => new ViewModelProvider(it).get(Model));
function killAndReturn(phone, type = Main) {
  phone.home();
  phone.killProcess();
  phone.launch(type);
}

describe.each([18, 22, 29, 37])('API %i', (api) => {
  test('the store crosses a relaunch in the library’s steps, even through an instance that never asks for it', () => {
    const phone = running(api, { activities: [Main] });
    const model = modelOf(phone);
    phone.rotate(90);
    const steps = lastEvents(phone).filter(({ topic }) => /onRetainNon|Store$/.test(topic));
    expect(steps.map(({ library, details, method }) => `${library} ${details.outcome ?? method}`)).toEqual([
      'androidx onRetainNonConfigurationInstance',
      'androidx keep',
      'androidx ensureViewModelStore',
      'androidx handed over',
    ]);
    phone.rotate(0);
    expect(modelOf(phone)).toBe(model);
    expect(reportOf(phone).state.apps.flatMap((app) => app.activities.flatMap((it) => it.retained))).toEqual([
      'Model#1',
    ]);
  });

  test('a handle comes back after two deaths, though nobody asked for it between them', () => {
    const phone = running(api, { activities: [Main] });
    const { handle } = modelOf(phone);
    phone.onActivity(Main, () => handle.set('seat', '14C'));
    killAndReturn(phone);
    killAndReturn(phone);
    expect(modelOf(phone).handle.get('seat')).toBe('14C');
  });
});

test('a plain Activity has no step of a library', () => {
  class Plain extends Activity {}
  const phone = running(37, { activities: [Plain] });
  phone.rotate(90);
  expect(reportOf(phone).events.filter(({ library }) => library)).toEqual([]);
});

test('factories give the Application, and a handle that starts with the intent’s extras', () => {
  class Second extends ComponentActivity {}
  class WithApp extends AndroidViewModel {}
  const phone = running(37, { activities: [Main, Second] });
  phone.onActivity(Main, (it) => it.startActivity(new Intent(it, Second).putExtra('id', 7)));
  phone.onActivity(Second, (it) => {
    expect(new ViewModelProvider(it).get(WithApp).getApplication()).toBe(it.getApplication());
    const factory = { create: (_, extras) => new Model(createSavedStateHandle(extras)) };
    expect(new ViewModelProvider(it, factory).get(Model).handle.get('id')).toBe(7);
  });
});

test('a result that is known at once comes in a later message, and a view finds its owner', () => {
  class Known extends ActivityResultContract {
    createIntent() {}
    parseResult() {}
    getSynchronousResult(_, input) {
      return new ActivityResultContract.SynchronousResult(input * 2);
    }
  }
  class Asks extends ComponentActivity {
    launcher = this.registerForActivityResult(new Known(), (text) =>
      this.setContentView(new TextView({ id: 'answer', text: `${text}` })),
    );
  }
  const phone = running(37, { activities: [Asks] });
  expect(phone.onActivity(Asks, (it) => it.launcher.launch(21) ?? it.findViewById('answer'))).toBeNull();
  expect(phone.text('answer')).toBe('42');
  expect(phone.onActivity(Asks, (it) => ViewTreeLifecycleOwner.get(it.findViewById('answer')) === it)).toBe(
    true,
  );
});

test('fragments hear of multi-window mode through the activity’s listeners', () => {
  const heard = [];
  class Pane extends Fragment {
    onMultiWindowModeChanged(on) {
      heard.push(on);
    }
  }
  class Host extends FragmentActivity {}
  const configChanges = 'orientation|screenSize|screenLayout|smallestScreenSize';
  const phone = running(37, { activities: [{ class: Host, configChanges }] });
  phone.onActivity(Host, (it) =>
    it.getSupportFragmentManager().beginTransaction().add(new Pane(), 'pane').commit(),
  );
  phone.splitScreen(null);
  phone.exitSplitScreen(Host);
  expect(heard).toEqual([true, false]);
});

test('what could not be built is refused', () => {
  class Retains extends ComponentActivity {
    onRetainNonConfigurationInstance() {}
  }
  expect(() => running(37, { activities: [Retains] })).toThrow(
    'Use onRetainCustomNonConfigurationInstance instead',
  );
  expect(() => running(10, { activities: [Main] })).toThrow('AndroidX has never run on API 10');
});

test('an observer that is added from a callback does not overtake it', () => {
  const log = [];
  const lifecycle = new LifecycleRegistry({});
  lifecycle.addObserver({
    onStart() {
      lifecycle.addObserver((_, event) => log.push(`${event}`));
      log.push('added');
    },
  });
  lifecycle.setCurrentState(Lifecycle.State.RESUMED);
  expect(log).toEqual(['ON_CREATE', 'added', 'ON_START', 'ON_RESUME']);
});

test('switchMap follows only the latest source, and only while it is observed', () => {
  const sources = { a: new MutableLiveData(1), b: new MutableLiveData(2) };
  const key = new MutableLiveData('a');
  const result = key
    .switchMap((name) => sources[name])
    .map((value) => value * 10)
    .distinctUntilChanged();
  const heard = [];
  expect(sources.a.hasObservers()).toBe(false);
  result.observeForever((value) => heard.push(value));
  key.setValue('b');
  sources.a.setValue(3);
  expect(heard).toEqual([10, 20]);
});

test('AppCompat’s night mode outlasts a turn and the system’s own change, but not the process', () => {
  class Compat extends AppCompatActivity {}
  const phone = running(37, { activities: [{ class: Compat, configChanges: 'orientation|screenSize' }] });
  const config = () => phone.onActivity(Compat, (it) => it.getResources().getConfiguration());
  phone.onActivity(Compat, () => AppCompatDelegate.setDefaultNightMode(AppCompatDelegate.MODE_NIGHT_NO));
  phone.setNightMode(true);
  phone.rotate(90);
  expect([config().isNightModeActive(), config().orientation]).toEqual([false, 2]);
  killAndReturn(phone, Compat);
  expect(config().isNightModeActive()).toBe(true);
});

test('a list binds only the rows in view, and by default loses its position to an empty adapter', () => {
  const bound = [];
  class Rows extends RecyclerView.Adapter {
    count = 500;
    getItemCount() {
      return this.count;
    }
    onCreateViewHolder() {
      return new RecyclerView.ViewHolder(new TextView());
    }
    onBindViewHolder({ itemView }, position) {
      bound.push(position);
      itemView.setText(`Row ${position}`);
    }
  }
  class Feed extends Activity {
    rows = new Rows();
    onCreate(saved) {
      super.onCreate(saved);
      const list = new RecyclerView({ id: 'list' });
      if (saved) this.rows.count = 0;
      list.setLayoutManager(new LinearLayoutManager(this));
      list.setAdapter(this.rows);
      this.setContentView(list);
    }
  }
  const phone = new Device();
  phone.install({ activities: [Feed] });
  phone.launch(Feed);
  phone.scroll('list', 300);
  expect([phone.text('list'), bound.includes(100)]).toEqual(['Row 300', false]);
  phone.rotate(90);
  expect(decisions(phone, 'RecyclerView.restoresPosition')).toMatchObject([{ outcome: 'lost' }]);
  phone.onActivity(Feed, ({ rows }) => {
    rows.count = 500;
    rows.notifyDataSetChanged();
  });
  expect(phone.text('list')).toBe('Row 0');
});
