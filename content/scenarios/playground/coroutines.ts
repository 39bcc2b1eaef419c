import { type Bundle, Button, Device, expect, Log } from 'android';
import {
  ComponentActivity,
  delay,
  GlobalScope,
  ViewModel,
  ViewModelProvider,
} from 'androidx';

function* work(scope: string) {
  yield delay(3000);
  Log.d('Done', scope);
}

class Model extends ViewModel {}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const { viewModelScope } = new ViewModelProvider(this).get(Model);
    const onClick = () => {
      this.lifecycleScope.launch(() => work('lifecycleScope'));
      viewModelScope.launch(() => work('viewModelScope'));
      GlobalScope.launch(() => work('GlobalScope'));
    };
    this.setContentView(new Button({ id: 'start', text: 'Start', onClick }));
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('start');
phone.rotate(90);
phone.advance(3000);
expect(phone.logcat()).toContain('Done: viewModelScope');
expect(phone.logcat()).not.toContain('Done: lifecycleScope');
