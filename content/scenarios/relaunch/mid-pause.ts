import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  Intent,
  SystemClock,
} from 'android';

export class Slow extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new EditText({ id: 'draft' }));
  }

  onPause(): void {
    super.onPause();
    SystemClock.sleep(300);
  }
}

export class Sheet extends Activity {}

const phone = new Device();
phone.install({
  activities: [{ class: Slow }, { class: Sheet, translucent: true }],
});
phone.launch(Slow);
phone.type('draft', 'Dear Sir');

// The change is timed to land 100 ms into the pause.
phone.setFontScale(1.3, { delay: 100, settle: false });
phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Sheet)));
phone.back();

const lost = phone.api === 18 || phone.api === 22;
expect(phone.text('draft')).toBe(lost ? '' : 'Dear Sir');
