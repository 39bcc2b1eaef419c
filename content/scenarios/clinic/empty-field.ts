import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  LinearLayout,
} from 'android';

class Address extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const street = new EditText({ id: 'street', hint: 'Street' });
    const city = new EditText({ hint: 'City' });
    this.setContentView(new LinearLayout({ children: [street, city] }));
  }
}

export const app = { activities: [{ class: Address }] };
const phone = new Device();
phone.install(app);
phone.launch(Address);
phone.type({ hint: 'Street' }, '1 Main St');
phone.type({ hint: 'City' }, 'Oslo');
phone.rotate(90);
expect(phone.text({ hint: 'City' })).toBe('Oslo');
