import {
  Activity,
  AlertDialog,
  type Bundle,
  Button,
  Device,
  expect,
} from 'android';

class Editor extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const dialog = new AlertDialog.Builder(this)
      .setMessage('Are you sure?')
      .setPositiveButton('Yes');
    const onClick = (): unknown => dialog.show();
    this.setContentView(new Button({ id: 'delete', text: 'Delete', onClick }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Editor }] });
phone.launch(Editor);
phone.tap('delete');
expect(phone.callbacks(Editor)).not.toContain('onPause');
expect(phone.text('message')).toBe('Are you sure?');
