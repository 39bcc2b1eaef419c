// evidence: report; source: a public bug report, and ActivityThread at API 34
// A killed app comes back in a new process (API 34 ProcessList.startProcessLocked, ActivityThread.handleBindApplication), so its
// classes are initialised again, and only the top activity of the task is created: nothing has set the static field.
import { Activity, type Bundle, Button, Device, expect, Intent, TextView } from 'android';

class Session {
  static user: string | null = null;
}
class Welcome extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    Session.user = 'Ada';
    this.setContentView(
      new Button({ id: 'go', onClick: () => this.startActivity(new Intent(this, Account)) }),
    );
  }
}
class Account extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'user', text: Session.user ?? 'nobody' }));
  }
}

const phone = new Device();
phone.install({ activities: [Welcome, Account] });
phone.launch(Welcome);
phone.tap('go');
phone.home();
phone.killProcess();
phone.launch(Welcome);
expect(phone.text('user')).toBe('nobody');
