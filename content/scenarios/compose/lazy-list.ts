import { type Bundle, Device, expect } from 'android';
import { ComponentActivity, delay } from 'androidx';
import {
  item,
  items,
  LaunchedEffect,
  LazyColumn,
  mutableStateOf,
  remember,
  Text,
} from 'compose';

function Inbox() {
  const count = remember(() => mutableStateOf(0));
  LaunchedEffect(true, function* () {
    yield delay(1000);
    count.value = 100;
  });
  LazyColumn({ id: 'list' }, () => {
    item(() => Text('Inbox')); // Delete this line, and run.
    items(count.value, (index) => Text(`Message ${index}`));
  });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Inbox());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.advance(1000);
phone.scroll('list', 40);
phone.rotate(90);
phone.advance(1000);
console.log('At the top:', phone.text('list'));
expect(phone.crash).toBeNull();
