import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  Fragment,
  LinearLayout,
} from 'android';

class Search extends Fragment {
  onCreateView() {
    return new EditText({ id: 'query', hint: 'Search' });
  }
}

class Shop extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new LinearLayout({ id: 'pane' }));
    const fragments = this.getFragmentManager();
    fragments.beginTransaction().add('pane', new Search()).commit();
  }
}

export const app = { activities: [{ class: Shop }] };
const phone = new Device();
phone.install(app);
phone.rotate(90);
phone.launch(Shop);
for (const degrees of [0, 90, 0] as const) phone.rotate(degrees);
phone.onActivity(Shop, (shop) => {
  expect(shop.getFragmentManager().getFragments().length).toBe(1);
});
