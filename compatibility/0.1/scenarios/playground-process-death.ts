import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  LinearLayout,
} from 'android';

class Form extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    // Only a view with an id has its state saved.
    const children = [
      new EditText({ id: 'name', hint: 'Name' }),
      new EditText({ hint: 'City' }),
    ];
    this.setContentView(new LinearLayout({ children }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Form }] });
phone.launch(Form);
phone.type('name', 'Android');
phone.type({ hint: 'City' }, 'Shenzhen');
phone.home();
phone.killProcess();
phone.launch(Form);
expect(phone.text('name')).toBe('Android');
expect(phone.text({ hint: 'City' })).toBe('');
