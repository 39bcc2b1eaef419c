import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';
import {
  Button,
  Column,
  mutableStateOf,
  rememberSaveable,
  Text,
} from 'compose';

class Seat {
  row: number;

  constructor(row: number) {
    this.row = row;
  }
}

function Booking() {
  const seat = rememberSaveable(() => mutableStateOf<Seat | null>(null));
  Column(() => {
    Text(seat.value ? `Row ${seat.value.row}` : 'No seat', { id: 'seat' });
    Button('Row 7', { id: 'pick', onClick: () => seat.setValue(new Seat(7)) });
  });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Booking());
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.tap('pick');
phone.rotate(90);
expect(phone.crash).toBeNull();
