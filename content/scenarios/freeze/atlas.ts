import {
  Activity,
  type Bundle,
  Device,
  expect,
  SystemClock,
  TextView,
} from 'android';

// This cannot be made any faster.
function readCities(): string[] {
  SystemClock.sleep(1500);
  return ['Lagos', 'Lima', 'Lhasa'];
}

class Atlas extends Activity {
  cities: string[] = [];

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.cities = readCities();
    const text = this.cities.join(', ');
    this.setContentView(new TextView({ id: 'cities', text }));
  }
}

export const app = { activities: [{ class: Atlas }] };
const phone = new Device();
phone.install(app);
phone.launch(Atlas);
phone.rotate(90);
expect(phone.text('cities')).toBe('Lagos, Lima, Lhasa');
