import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import { Button, mutableStateOf, rememberSaveable, Saver } from 'compose';

class City {
  name: string;

  constructor(name: string) {
    this.name = name;
  }
}

const CitySaver = Saver(
  (city: City) => city.name,
  (name: string) => new City(name),
);

function Trip() {
  const city = rememberSaveable(
    { stateSaver: CitySaver }, // Delete this line, and run.
    () => mutableStateOf(new City('Oslo')),
  );
  Button(city.value.name, {
    id: 'city',
    onClick: () => city.setValue(new City('Lima')),
  });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Trip());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('city');
phone.home();
phone.killProcess();
phone.launch(Main);
expect(phone.text('city')).toBe('Lima');
