import {
  Activity,
  type Bundle,
  Device,
  expect,
  Handler,
  TextView,
  ViewModel,
  ViewModelProvider,
} from 'android';

class Forecast extends ViewModel {
  screen: Weather | null = null;

  load() {
    new Handler().postDelayed(() => this.screen?.label.setText('Sunny'), 5000);
  }
}

class Weather extends Activity {
  label = new TextView({ id: 'forecast', text: 'Loading…' });

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(this.label);
    const model = new ViewModelProvider(this).get(Forecast);
    if (model.screen === null) {
      model.screen = this;
      model.load();
    }
  }
}

export const app = { activities: [{ class: Weather }] };
const phone = new Device();
phone.install(app);
phone.launch(Weather);
phone.rotate(90);
phone.advance(5000);
expect(phone.text('forecast')).toBe('Sunny');
