import {
  type Bundle,
  Button,
  Device,
  expect,
  FrameLayout,
  LinearLayout,
  Log,
  TextView,
} from 'android';
import {
  Fragment,
  FragmentActivity,
  MutableLiveData,
  ViewModel,
  ViewModelProvider,
} from 'androidx';

class Mail extends ViewModel {
  unread = new MutableLiveData(0);
  fetch = () => this.unread.setValue(this.unread.getValue() + 1);
}

class Inbox extends Fragment {
  onCreateView() {
    const mail = new ViewModelProvider(this).get(Mail);
    const label = new TextView({ id: 'unread' });
    mail.unread.observe(this, (count) => {
      Log.d('Inbox', `Showing ${count}`);
      label.setText(`${count} unread`);
    });
    const fetch = new Button({
      id: 'fetch',
      text: 'Fetch',
      onClick: mail.fetch,
    });
    const open = new Button({ id: 'open', text: 'Open' });
    open.setOnClickListener(() => this.open());
    return new LinearLayout({ children: [label, fetch, open] });
  }

  open() {
    const next = this.getParentFragmentManager().beginTransaction();
    next.replace('pane', Details).addToBackStack(null).commit();
  }
}

class Details extends Fragment {
  onCreateView() {
    return new TextView({ text: 'Details' });
  }
}

class Main extends FragmentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    const manager = this.getSupportFragmentManager();
    if (!saved) manager.beginTransaction().add('pane', Inbox).commit();
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.tap('open');
phone.back();
phone.tap('fetch');
expect(phone.logcat().match(/Showing 1/g)).toEqual(['Showing 1']);
