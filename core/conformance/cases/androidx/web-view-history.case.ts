// evidence: report; source: a public bug report, with API 34 android/webkit/WebView.java
// WebView (API 34) does not override onSaveInstanceState. Its history comes back only through
// saveState(Bundle) and restoreState(Bundle), whose comments say that they keep the back/forward list.
import { Activity, type Bundle, Device, expect, WebView } from 'android';

class Main extends Activity {
  web!: WebView;
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.web = new WebView(this);
    this.setContentView(this.web);
    if (saved) this.web.restoreState(saved);
    else this.web.loadUrl('https://example.com/start');
  }
  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    this.web.saveState(out);
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.onActivity(Main, (it) => it.web.loadUrl('https://example.com/second'));
phone.rotate(90);
expect(phone.onActivity(Main, (it) => it.web.getUrl())).toBe('https://example.com/second');
