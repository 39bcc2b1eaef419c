import {
  type Bundle,
  Button,
  Device,
  expect,
  FrameLayout,
  TextView,
} from 'android';
import { Fragment, FragmentActivity } from 'androidx';

export class Albums extends Fragment {
  onCreateView() {
    return new Button({ id: 'open', text: 'Open', onClick: () => this.open() });
  }

  open() {
    this.getParentFragmentManager()
      .beginTransaction()
      .setReorderingAllowed(true)
      .replace('pane', Album)
      .addToBackStack(null)
      .commit();
  }
}

export class Album extends Fragment {
  onCreateView() {
    return new TextView({ id: 'title', text: 'Kind of Blue' });
  }
}

export class Main extends FragmentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    const manager = this.getSupportFragmentManager();
    if (!saved) manager.beginTransaction().add('pane', Albums).commit();
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.tap('open');
expect(phone.callbacks(Albums)).toEqual(['onPause', 'onStop', 'onDestroyView']);
