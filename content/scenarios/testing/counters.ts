import { type Bundle, Device, expect } from 'android';
import { ComponentActivity, ViewModel } from 'androidx';
import {
  Button,
  Column,
  mutableStateOf,
  rememberSaveable,
  Text,
  viewModel,
} from 'compose';

class Model extends ViewModel {
  count = mutableStateOf(0);
}

class Singleton {
  static count = mutableStateOf(0);
}

function Counters() {
  const model = viewModel(Model);
  const saved = rememberSaveable(() => mutableStateOf(0));
  const counts = [model.count, Singleton.count, saved];
  const add = () => {
    for (const count of counts) count.value++;
  };
  Column(() => {
    Button('+1', { id: 'add', onClick: add });
    Text(`ViewModel: ${model.count.value}`, { id: 'model' });
    Text(`Singleton: ${Singleton.count.value}`, { id: 'singleton' });
    Text(`Saved: ${saved.value}`, { id: 'saved' });
  });
}

export class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Counters());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('add');
phone.rotate(90);
expect(phone.text('model')).toBe('ViewModel: 1');
expect(phone.text('singleton')).toBe('Singleton: 1');
expect(phone.text('saved')).toBe('Saved: 1');
