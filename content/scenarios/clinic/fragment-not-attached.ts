import {
  type Bundle,
  Device,
  expect,
  FrameLayout,
  Handler,
  TextView,
} from 'android';
import { Fragment, FragmentActivity } from 'androidx';

class Weather extends Fragment {
  onCreateView() {
    return new TextView({ id: 'forecast', text: 'Loading…' });
  }

  onViewCreated(view: TextView) {
    const show = () => view.setText(this.getString('sunny'));
    new Handler().postDelayed(show, 5000); // A slow request.
  }
}

class Main extends FragmentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    const manager = this.getSupportFragmentManager();
    if (!saved) manager.beginTransaction().add('pane', Weather).commit();
  }
}

export const app = {
  activities: [{ class: Main }],
  resources: { values: { sunny: 'Sunny' } },
};
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.rotate(90);
phone.advance(5000);
expect(phone.crash?.name).toBeUndefined();
