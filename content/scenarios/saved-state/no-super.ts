import {
  Activity,
  Bundle,
  Device,
  expect,
  type Parcelable,
  View,
} from 'android';

class Dial extends View {
  angle = 45;

  onSaveInstanceState(): Parcelable | null {
    const state = new Bundle();
    state.putInt('angle', this.angle);
    return state;
  }
}

class Timer extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new Dial({ id: 'dial' }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Timer }] });
phone.launch(Timer);
phone.rotate(90);
expect(phone.crash?.message).toContain('Derived class did not call super');
