import {
  Activity,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
  Uri,
} from 'android';

class Item extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.show();
  }
  onNewIntent(intent: Intent) {
    super.onNewIntent(intent);
    this.setIntent(intent);
    this.show();
  }
  show() {
    const text = `${this.getIntent().getData()}`;
    this.setContentView(new TextView({ id: 'link', text }));
  }
}

const link = (url: string) => new Intent(Intent.ACTION_VIEW, Uri.parse(url));
const intentFilters = [{ action: Intent.ACTION_VIEW, scheme: 'shop' }];
const phone = new Device();
phone.install({
  activities: [{ class: Item, launchMode: 'singleTop', intentFilters }],
});
phone.startActivity(link('shop://item/1'));
phone.startActivity(link('shop://item/2'));
phone.rotate(90);
console.log('After a rotation:', phone.text('link'));

phone.home();
phone.killProcess();
phone.openFromRecents();
console.log('After process death:', phone.text('link'));
expect(phone.text('link')).toBe('shop://item/1');
