import { Activity, type Bundle, Device, EditText, expect } from 'android';

class Draft extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new EditText({ id: 'draft', hint: 'Draft' }));
  }
}

const phone = new Device();
phone.install({ activities: [Draft] });
phone.launch(Draft);
phone.type('draft', 'Dear Ann');

phone.home();
phone.killProcess();
phone.launch(Draft);
expect(phone.text('draft')).toBe('Dear Ann');

phone.removeFromRecents();
phone.launch(Draft);
expect(phone.text('draft')).toBe('');
