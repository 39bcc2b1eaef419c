import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import {
  Column,
  LocalConfiguration,
  mutableStateOf,
  Row,
  rememberSaveable,
  Text,
  TextField,
} from 'compose';

function Reply() {
  const draft = rememberSaveable(() => mutableStateOf(''));
  TextField(draft.value, {
    id: 'reply',
    label: 'Reply',
    onValueChange: (text) => draft.setValue(text),
  });
}

function Mail() {
  const wide = LocalConfiguration.current.screenWidthDp >= 600;
  if (wide) {
    Row(() => {
      Text('Inbox', { id: 'inbox' });
      Reply();
    });
  } else {
    Column(() => Reply());
  }
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Mail());
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.type('reply', 'See you at six');
phone.rotate(90);
expect(phone.text('reply')).toBe('See you at six');
