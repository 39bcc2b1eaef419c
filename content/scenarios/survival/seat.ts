import { type Bundle, Button, Device, expect } from 'android';
import {
  ComponentActivity,
  MutableLiveData,
  ViewModel,
  ViewModelProvider,
} from 'androidx';

class Booking extends ViewModel {
  seat = new MutableLiveData('none');
}

class Seats extends ComponentActivity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const { seat } = new ViewModelProvider(this).get(Booking);
    const onClick = (): void => seat.setValue('14C');
    const pick = new Button({ id: 'pick', onClick });
    seat.observe(this, (value) => pick.setText(`Seat: ${value}`));
    this.setContentView(pick);
  }
}

export const app = { activities: [{ class: Seats }] };
const phone = new Device();
phone.install(app);
phone.launch(Seats);
phone.tap('pick');
phone.home();
phone.killProcess();
phone.launch(Seats);
expect(phone.text('pick')).toBe('Seat: 14C');
