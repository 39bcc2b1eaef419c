import {
  Activity,
  AlertDialog,
  type Bundle,
  Button,
  Device,
  expect,
} from 'android';

class Game extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () =>
      new AlertDialog.Builder(this).setMessage('Paused').show();
    this.setContentView(new Button({ id: 'menu', text: 'Menu', onClick }));
  }
  onAttachedToWindow() {}
  onDetachedFromWindow() {}
  onWindowFocusChanged(hasFocus: boolean) {
    console.log('focus:', hasFocus);
  }
}

const phone = new Device();
phone.install({ activities: [Game] });
phone.launch(Game);
phone.tap('menu');
expect(phone.callbacks(Game)).toEqual(['onWindowFocusChanged']);
phone.back();
