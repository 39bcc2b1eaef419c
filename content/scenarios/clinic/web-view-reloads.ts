import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  WebView,
} from 'android';

class Shop extends Activity {
  web!: WebView;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.web = new WebView({ id: 'web' });
    this.web.loadUrl('https://example.com/cart');
    // It stands for a link on the page.
    const onClick = () => this.web.loadUrl('https://example.com/pay');
    const pay = new Button({ id: 'pay', text: 'Pay', onClick });
    this.setContentView(new LinearLayout({ children: [this.web, pay] }));
  }
}

export const app = { activities: [{ class: Shop }] };
const phone = new Device();
phone.install(app);
phone.launch(Shop);
phone.tap('pay');
phone.rotate(90);
expect(phone.text('web')).toBe('https://example.com/pay');
