import { type Bundle, Button, Device, expect, Log } from 'android';
import {
  ComponentActivity,
  delay,
  Lifecycle,
  MutableStateFlow,
  repeatOnLifecycle,
  ViewModel,
  ViewModelProvider,
} from 'androidx';

class Model extends ViewModel {
  paid = new MutableStateFlow(false);

  pay() {
    this.viewModelScope.launch(function* () {
      yield delay(2000);
      this.paid.value = true;
    });
  }
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const model = new ViewModelProvider(this).get(Model);
    const onClick = () => model.pay();
    this.setContentView(new Button({ id: 'pay', text: 'Pay', onClick }));

    const onPaid = (paid: boolean) => {
      if (!paid) return;
      Log.d('Shop', 'Thank you!');
    };
    this.lifecycleScope.launch(() =>
      repeatOnLifecycle(this, Lifecycle.State.STARTED, () =>
        model.paid.collect(onPaid),
      ),
    );
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.tap('pay');
phone.advance(2000);
phone.rotate(90);
expect(phone.logcat().match(/Thank you/g)).toHaveLength(1);
