// evidence: model-labelled; source: androidx/androidx activity-compose ActivityResultRegistry.kt
// The launcher saves its key, so the result reaches the same call site in a new process.
import { Activity, Device, expect, Intent } from 'android';
import { ActivityResultContracts, ComponentActivity } from 'androidx';
import { Button, mutableStateOf, remember, rememberLauncherForActivityResult } from 'compose';

class Picker extends Activity {}
class Main extends ComponentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContent(() => {
      const code = remember(() => mutableStateOf('none'));
      const contract = new ActivityResultContracts.StartActivityForResult();
      const launcher = rememberLauncherForActivityResult(contract, (result) =>
        code.setValue(result.resultCode),
      );
      Button(`${code.value}`, { id: 'pick', onClick: () => launcher.launch(new Intent(this, Picker)) });
    });
  }
}
const phone = new Device();
phone.install({ activities: [Main, Picker] });
phone.launch(Main);
phone.tap('pick');
phone.home();
phone.killProcess();
phone.launch(Main);
phone.onActivity(Picker, (picker) => {
  picker.setResult(7);
  picker.finish();
});
expect(phone.text('pick')).toBe('7');
