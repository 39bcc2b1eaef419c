import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  LinearLayout,
} from 'android';

class Field extends LinearLayout {
  input = new EditText({ id: 'input' });

  constructor(id: string, hint: string) {
    super({ id });
    this.input.setHint(hint);
    this.addView(this.input);
  }
}

class Trip extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const children = [new Field('from', 'From'), new Field('to', 'To')];
    this.setContentView(new LinearLayout({ children }));
  }
}

export const app = { activities: [{ class: Trip }] };
const phone = new Device();
phone.install(app);
phone.launch(Trip);
phone.type({ hint: 'From' }, 'Oslo');
phone.type({ hint: 'To' }, 'Lima');
phone.rotate(90);
expect(phone.text({ hint: 'From' })).toBe('Oslo');
