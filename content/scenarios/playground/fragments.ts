import {
  type Bundle,
  Button,
  Device,
  EditText,
  expect,
  FrameLayout,
  LinearLayout,
  TextView,
} from 'android';
import { Fragment, FragmentActivity } from 'androidx';

// On the back stack this fragment has no view. The State panel shows it.
class Search extends Fragment {
  onCreateView() {
    const open = new Button({ id: 'open', text: 'Open' });
    open.setOnClickListener(() => this.open());
    const query = new EditText({ id: 'query', hint: 'Search' });
    return new LinearLayout({ children: [query, open] });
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
    if (!saved) manager.beginTransaction().add('pane', Search).commit();
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.type('query', 'Blue');
phone.tap('open');
phone.rotate(90);
phone.back();
expect(phone.text('query')).toBe('Blue');
