// evidence: report; source: API 34 ViewRootImpl.handleWindowFocusChanged, DecorView.onWindowFocusChanged
// A launched activity hears that its window has the focus.
import { Activity, Device, expect } from 'android';

class Main extends Activity {
  focus: boolean[] = [];
  onWindowFocusChanged(hasFocus: boolean) {
    super.onWindowFocusChanged(hasFocus);
    this.focus.push(hasFocus);
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
expect(phone.onActivity(Main, (it) => it.focus)).toEqual([true]);
