import { Activity, type Bundle, Button, Device, expect } from 'android';

class Scanner extends Activity {
  status = new Button({ id: 'status', text: 'Camera off' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(this.status);
  }

  onTopResumedActivityChanged(onTop: boolean): void {
    this.status.setText(onTop ? 'Camera on' : 'Camera off');
  }
}
class Call extends Scanner {}

const phone = new Device();
phone.install({ activities: [Scanner] });
phone.install({ activities: [Call] });
phone.launch(Scanner);
phone.splitScreen(Call);

phone.focus(Scanner);
expect(phone.callbacks()).toEqual([
  'Call.onTopResumedActivityChanged',
  'Scanner.onTopResumedActivityChanged',
]);
