import { Activity, type Bundle, Button, Device, expect } from 'android';

export class Browser extends Activity {
  page = 1;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => next.setText(`Page ${++this.page}`);
    const next = new Button({ id: 'next', text: 'Page 1', onClick });
    this.setContentView(next);
  }
}

const phone = new Device();
phone.install({
  // Try adding |smallestScreenSize|screenLayout.
  activities: [{ class: Browser, configChanges: 'orientation|screenSize' }],
});
phone.launch(Browser);
phone.tap('next');
expect(phone.text('next')).toBe('Page 2');

phone.splitScreen(null);
