import {
  Activity,
  type Bundle,
  Device,
  expect,
  Fragment,
  FrameLayout,
  TextView,
} from 'android';

class Article extends Fragment {
  title: string;

  constructor(title: string) {
    super();
    this.title = title;
  }

  onCreateView() {
    return new TextView({ id: 'title', text: this.title });
  }
}

class Reader extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    if (saved !== null) return;
    const article = new Article('Tides');
    this.getFragmentManager().beginTransaction().add('pane', article).commit();
  }
}

export const app = { activities: [{ class: Reader }] };
const phone = new Device();
phone.install(app);
phone.launch(Reader);
phone.rotate(90);
expect(phone.crash?.name).toBeUndefined();
