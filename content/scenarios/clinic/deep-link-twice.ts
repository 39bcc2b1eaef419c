import {
  Activity,
  type AppSpec,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
  Uri,
} from 'android';

/** What the server has been sent. */
export const orders: string[] = [];

export class Shop extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const item = this.getIntent().getData()?.getLastPathSegment();
    if (item) orders.push(item);
    this.setContentView(new TextView({ text: `Orders: ${orders.length}` }));
  }
}

const intentFilters = [{ action: Intent.ACTION_VIEW, scheme: 'shop' }];
export const app: AppSpec = { activities: [{ class: Shop, intentFilters }] };
const phone = new Device();
phone.install(app);
phone.startActivity(
  new Intent(Intent.ACTION_VIEW, Uri.parse('shop://buy/tea')),
);
phone.rotate(90);
expect(orders).toEqual(['tea']);
