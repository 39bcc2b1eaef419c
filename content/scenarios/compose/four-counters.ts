import { type Bundle, Device, expect } from 'android';
import { ComponentActivity, ViewModel } from 'androidx';
import {
  Button,
  Column,
  mutableStateOf,
  remember,
  rememberSaveable,
  retain,
  Text,
  viewModel,
} from 'compose';

class Model extends ViewModel {
  count = mutableStateOf(0);
}

function Counters() {
  const remembered = remember(() => mutableStateOf(0));
  const retained = retain(() => mutableStateOf(0));
  const model = viewModel(Model);
  const saved = rememberSaveable(() => mutableStateOf(0));
  const add = () => {
    for (const count of [remembered, retained, model.count, saved])
      count.value++;
  };
  Column(() => {
    Button('+1', { id: 'add', onClick: add });
    Text(`remember: ${remembered.value}`, { id: 'remember' });
    Text(`retain: ${retained.value}, viewModel: ${model.count.value}`);
    Text(`rememberSaveable: ${saved.value}`, { id: 'saveable' });
  });
}

class Main extends ComponentActivity {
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
expect(phone.text('remember')).toBe('remember: 0');
expect(phone.text('saveable')).toBe('rememberSaveable: 1');
