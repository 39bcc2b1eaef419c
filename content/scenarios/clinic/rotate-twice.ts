import {
  type Bundle,
  Button,
  Device,
  expect,
  FrameLayout,
  LinearLayout,
  TextView,
} from 'android';
import { Fragment, FragmentActivity } from 'androidx';

class Albums extends Fragment {
  sort!: Button;

  onCreateView(_inflater: unknown, _container: unknown, saved: Bundle | null) {
    const text = saved?.getString('order') ?? 'By title';
    this.sort = new Button({ id: 'sort', text });
    this.sort.setOnClickListener(() => this.sort.setText('By year'));
    const open = new Button({ id: 'open', text: 'Open' });
    open.setOnClickListener(() => this.open());
    return new LinearLayout({ children: [this.sort, open] });
  }

  onSaveInstanceState(out: Bundle) {
    out.putString('order', this.sort.getText());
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
    if (!saved) manager.beginTransaction().add('pane', Albums).commit();
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.tap('sort');
phone.tap('open');
phone.rotate(90);
phone.rotate(0);
expect(phone.crash?.name).toBeUndefined();
