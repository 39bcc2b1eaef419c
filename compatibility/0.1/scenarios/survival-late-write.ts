import {
  Activity,
  type Bundle,
  Device,
  expect,
  type SavedStateHandle,
  ViewModel,
  ViewModelProvider,
} from 'android';

class Model extends ViewModel {
  state: SavedStateHandle;

  constructor(state: SavedStateHandle) {
    super();
    this.state = state;
  }
}

class Main extends Activity {
  state!: SavedStateHandle;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.state = new ViewModelProvider(this).get(Model).state;
  }
}

// What is put in a handle after the activity has stopped misses the save.
const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.onActivity(Main, ({ state }) => state.set('written', 'before'));
phone.home();
phone.onActivity(Main, ({ state }) => state.set('written', 'after'));
phone.killProcess();
phone.launch(Main);
expect(phone.onActivity(Main, ({ state }) => state.get('written'))).toBe(
  'before',
);
