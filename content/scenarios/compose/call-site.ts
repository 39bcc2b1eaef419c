import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import {
  Button,
  Column,
  LocalConfiguration,
  mutableStateOf,
  Row,
  rememberSaveable,
  Text,
} from 'compose';

function Counter() {
  const count = rememberSaveable(() => mutableStateOf(0));
  Button(`Count: ${count.value}`, { id: 'add', onClick: () => count.value++ });
}

function Screen() {
  if (LocalConfiguration.current.screenWidthDp < 600) {
    Column(() => Counter());
  } else {
    Row(() => {
      Text('Side panel');
      Counter();
    });
  }
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Screen());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('add');
phone.tap('add');
phone.rotate(90);
expect(phone.text('add')).toBe('Count: 0');
