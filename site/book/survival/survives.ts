import {
  Activity,
  Application,
  type Bundle,
  Device,
  EditText,
  type SavedStateHandle,
  ViewModel,
  ViewModelProvider,
} from '../../../core/index.ts';
import { ComponentActivity } from '../../../core/scenario/modules/androidx.ts';
import {
  type MutableState,
  mutableStateOf,
  remember,
  rememberSaveable,
  retain,
} from '../../../core/scenario/modules/compose.ts';

class App extends Application {
  marked = false;
}

class Model extends ViewModel {
  marked = false;
  readonly handle: SavedStateHandle;

  constructor(handle: SavedStateHandle) {
    super();
    this.handle = handle;
  }
}

/** Leaves a mark in every place that state can be kept, and tells which marks it can still find. */
class Probe extends Activity {
  private field = false;
  private retained = false;
  private saved = false;

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.retained = this.getLastNonConfigurationInstance() === true;
    this.saved = state?.getBoolean('marked') ?? false;
    this.setContentView(new EditText({ id: 'note' }));
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    state.putBoolean('marked', this.saved);
  }

  override onRetainNonConfigurationInstance(): boolean {
    return this.retained;
  }

  mark(): void {
    const model = new ViewModelProvider(this).get(Model);
    this.field = this.retained = this.saved = true;
    this.getApplication<App>().marked = model.marked = true;
    model.handle.set('marked', true);
    this.findViewById<EditText>('note').setText('marked');
    this.getSharedPreferences('marks', 0).edit().putBoolean('marked', true).apply();
  }

  marks(): Marks {
    const model = new ViewModelProvider(this).get(Model);
    return {
      field: this.field,
      retained: this.retained,
      viewModel: model.marked,
      application: this.getApplication<App>().marked,
      bundle: this.saved,
      view: this.findViewById<EditText>('note').getText() === 'marked',
      handle: model.handle.contains('marked'),
      disk: this.getSharedPreferences('marks', 0).getBoolean('marked', false),
    };
  }
}

/** The same for the places that Compose adds. */
class ComposeProbe extends ComponentActivity {
  private states: [Place, MutableState<boolean>][] = [];

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.setContent(() => {
      this.states = [
        ['remember', remember(() => mutableStateOf(false))],
        ['retain', retain(() => mutableStateOf(false))],
        ['saveable', rememberSaveable(() => mutableStateOf(false))],
      ];
    });
  }

  mark(): void {
    for (const [, state] of this.states) state.value = true;
  }

  marks(): Marks {
    return Object.fromEntries(this.states.map(([place, state]) => [place, state.value]));
  }
}

type Marks = Partial<Record<Place, boolean>>;
type ProbeClass = new () => Activity & { mark(): void; marks(): Marks };

export const PLACES = [
  'field',
  'remember',
  'retained',
  'retain',
  'viewModel',
  'application',
  'bundle',
  'view',
  'handle',
  'saveable',
  'disk',
] as const;
export type Place = (typeof PLACES)[number];

export const TRIGGERS = ['home', 'rotate', 'discard', 'kill', 'finish', 'swipe', 'forceStop'] as const;
export type Trigger = (typeof TRIGGERS)[number];

const STEPS: Record<Trigger, (device: Device, probe: ProbeClass) => void> = {
  home: (device) => device.home(),
  rotate: (device) => device.rotate(90),
  discard: (device) => {
    device.setDontKeepActivities(true);
    device.home();
  },
  kill: (device) => {
    device.home();
    device.killProcess();
  },
  finish: (device, type) => device.onActivity(type, (probe) => probe.finish()),
  swipe: (device) => device.removeFromRecents(),
  forceStop: (device) => device.forceStop(),
};

/** Marks every place on a new device, puts the app through the trigger, opens it again, and looks. */
function marksAfter(trigger: Trigger, type: ProbeClass): Marks {
  const device = new Device();
  device.install({ application: App, activities: [type] });
  device.launch(type);
  device.onActivity(type, (probe) => probe.mark());
  STEPS[trigger](device, type);
  device.launch(type);
  return device.onActivity(type, (probe) => probe.marks());
}

export function survivorsOf(trigger: Trigger): Place[] {
  const marks = { ...marksAfter(trigger, Probe), ...marksAfter(trigger, ComposeProbe) };
  return PLACES.filter((place) => marks[place]);
}
