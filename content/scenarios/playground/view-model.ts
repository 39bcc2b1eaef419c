import { type Bundle, Button, Device, expect, LinearLayout } from 'android';
import {
  ComponentActivity,
  MutableLiveData,
  type SavedStateHandle,
  ViewModel,
  ViewModelProvider,
} from 'androidx';

class Counts extends ViewModel {
  inMemory = new MutableLiveData(0);
  inHandle: MutableLiveData<number>;

  constructor(handle: SavedStateHandle) {
    super();
    this.inHandle = handle.getLiveData('count', 0);
  }
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const { inMemory, inHandle } = new ViewModelProvider(this).get(Counts);
    const children = [
      this.counter('memory', inMemory),
      this.counter('handle', inHandle),
    ];
    this.setContentView(new LinearLayout({ children }));
  }

  counter(id: string, count: MutableLiveData<number>): Button {
    const onClick = (): void => count.setValue(count.getValue() + 1);
    const button = new Button({ id, onClick });
    count.observe(this, (value) => button.setText(`${id}: ${value}`));
    return button;
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('memory');
phone.tap('handle');
phone.rotate(90);
expect(phone.text('memory')).toBe('memory: 1');

phone.home();
phone.killProcess();
phone.launch(Main);
expect(phone.text('memory')).toBe('memory: 0');
expect(phone.text('handle')).toBe('handle: 1');
