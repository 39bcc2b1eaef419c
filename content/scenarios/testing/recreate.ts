import { Activity, type Bundle, Device, expect, TextView } from 'android';

class Editor extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: saved ? 'Restored' : 'New' }));
  }

  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    out.putByteArray('photo', new Uint8Array(2_000_000));
  }
}

const phone = new Device();
phone.install({ activities: [Editor] });
phone.launch(Editor);
phone.onActivity(Editor, (editor) => editor.recreate());
expect(phone.callbacks(Editor)).toContain('onSaveInstanceState');
expect(phone.crash).toBeNull();
