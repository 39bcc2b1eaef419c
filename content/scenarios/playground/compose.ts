import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import {
  Button,
  Checkbox,
  Column,
  items,
  LazyColumn,
  mutableStateListOf,
  mutableStateOf,
  remember,
  rememberSaveable,
  TextField,
} from 'compose';

function Tasks() {
  const draft = remember(() => mutableStateOf(''));
  const tasks = rememberSaveable(() => mutableStateListOf('Buy milk'));
  const add = () => {
    if (draft.value) tasks.add(draft.value);
    draft.value = '';
  };
  Column(() => {
    TextField(draft.value, {
      id: 'draft',
      label: 'New task',
      onValueChange: (text) => draft.setValue(text),
    });
    Button('Add', { id: 'add', onClick: add });
    LazyColumn({ id: 'list' }, () => items(tasks, (task) => Task(task)));
  });
}

function Task(label: string) {
  const done = rememberSaveable(() => mutableStateOf(false));
  Checkbox(done.value, {
    label,
    onCheckedChange: (checked) => done.setValue(checked),
  });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Tasks());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.type('draft', 'Call home');
phone.tap('add');
phone.type('draft', 'Not added yet');
phone.rotate(90);
expect(phone.text({ text: 'Call home' })).toBe('Call home');
expect(phone.text('draft')).toBe('');
