import { type Bundle, Device, expect, FrameLayout, TextView } from 'android';
import { Fragment, FragmentActivity } from 'androidx';

class Session {
  static current: Session;
  name = 'Guest 42';
}

class Profile extends Fragment {
  name = Session.current.name;

  onCreateView() {
    return new TextView({ id: 'name', text: this.name });
  }
}

class Main extends FragmentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    if (saved) return;
    Session.current = new Session(); // Signs in.
    const manager = this.getSupportFragmentManager();
    manager.beginTransaction().add('pane', Profile).commit();
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.home();
phone.killProcess();
phone.launch(Main);
expect(phone.crash?.name).toBeUndefined();
