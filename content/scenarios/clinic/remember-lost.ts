import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import { mutableStateOf, remember, TextField } from 'compose';

function Search() {
  const query = remember(() => mutableStateOf(''));
  TextField(query.value, {
    id: 'query',
    label: 'Search',
    onValueChange: (text) => query.setValue(text),
  });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Search());
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.type('query', 'noodles');
phone.rotate(90);
expect(phone.text('query')).toBe('noodles');
