// evidence: report; source: a public bug report, with androidx/androidx ComponentActivity.kt and ActivityResultRegistry.kt
// ComponentActivity saves its ActivityResultRegistry's keys and request codes (init block, ACTIVITY_RESULT_TAG), and
// ActivityResultRegistry.register hands a pending result to the new instance's callback at ON_START.
import { Activity, type Bundle, Button, Device, expect, Intent } from 'android';
import { ActivityResultContracts, ComponentActivity } from 'androidx';

class Main extends ComponentActivity {
  launcher = this.registerForActivityResult(new ActivityResultContracts.StartActivityForResult(), (result) =>
    this.findViewById<Button>('pick').setText(result.getData().getStringExtra('colour')),
  );
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(
      new Button({ id: 'pick', text: 'none', onClick: () => this.launcher.launch(new Intent(this, Picker)) }),
    );
  }
}
class Picker extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => {
      this.setResult(Activity.RESULT_OK, new Intent().putExtra('colour', 'teal'));
      this.finish();
    };
    this.setContentView(new Button({ id: 'teal', onClick }));
  }
}

const phone = new Device();
phone.install({ activities: [Main, Picker] });
phone.launch(Main);
phone.tap('pick');
phone.home();
phone.killProcess();
phone.launch(Main);
phone.tap('teal');
expect(phone.text('pick')).toBe('teal');
