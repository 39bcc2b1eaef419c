// evidence: report; source: a public bug report, and ActivityThread at API 34
// ActivityThread.callActivityOnSaveInstanceState (API 34:5953) calls the two-argument overload only if r.isPersistable(),
// that is with persistableMode="persistAcrossReboots". Otherwise this override is never called, and the count is lost.
import { Activity, type Bundle, Button, Device, expect } from 'android';

class Main extends Activity {
  count = 0;
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.count = saved?.getInt('count') ?? 0;
    const button = new Button({
      id: 'count',
      text: `${this.count}`,
      onClick: () => button.setText(`${++this.count}`),
    });
    this.setContentView(button);
  }
  onSaveInstanceState(outState: Bundle, outPersistentState: unknown) {
    super.onSaveInstanceState(outState, outPersistentState);
    outState.putInt('count', this.count);
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('count');
phone.rotate(90);
expect(phone.text('count')).toBe('0');
