// evidence: report; source: API 34 ActivityTaskSupervisor.realStartActivityLocked
// The system keeps the launch intent, and sends it again after process death. setIntent changes only the app's copy.
import { Activity, Device, expect, Intent, TextView, Uri } from 'android';

class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'link', text: `${this.getIntent().getData() ?? 'none'}` }));
    this.setIntent(new Intent(Intent.ACTION_MAIN));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Main, launchMode: 'singleTask' }] });
phone.startActivity(new Intent(null, Main).setAction(Intent.ACTION_VIEW).setData(Uri.parse('demo://item/4')));
phone.rotate(90);
expect(phone.text('link')).toBe('none');
phone.home();
phone.killProcess();
phone.launch(Main);
expect(phone.text('link')).toBe('demo://item/4');
