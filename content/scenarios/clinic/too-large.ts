import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

// Reads a photo from disk: 2 MB.
const load = (_name: string): Uint8Array => new Uint8Array(2_000_000);

class Editor extends Activity {
  label = new TextView({ id: 'photo', text: 'No photo' });
  name: string | null = null;
  pixels: Uint8Array | null = null;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => this.show('fjord.jpg', load('fjord.jpg'));
    const open = new Button({ id: 'open', text: 'Open', onClick });
    this.setContentView(new LinearLayout({ children: [this.label, open] }));
    const name = saved?.getString('name');
    if (saved && name) this.show(name, saved.getByteArray('pixels'));
  }

  show(name: string, pixels: Uint8Array | null) {
    this.name = name;
    this.pixels = pixels;
    this.label.setText(`${name}: ${pixels?.length ?? 0} bytes`);
  }

  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    out.putString('name', this.name);
    out.putByteArray('pixels', this.pixels);
  }
}

export const app = { activities: [{ class: Editor }] };
const phone = new Device();
phone.install(app);
phone.launch(Editor);
phone.tap('open');
phone.rotate(90);
expect(phone.text('photo')).toBe('fjord.jpg: 2000000 bytes');
phone.home();
expect(phone.crash?.name).toBeUndefined();
