import { type Bundle, Device, expect, Log } from 'android';
import {
  ComponentActivity,
  delay,
  flow,
  SharingStarted,
  stateIn,
  ViewModel,
} from 'androidx';
import { collectAsStateWithLifecycle, Text, viewModel } from 'compose';

const prices = flow<number>(function* (emit) {
  Log.d('Prices', 'connected');
  try {
    for (let price = 100; ; price++) {
      yield emit(price);
      yield delay(1000);
    }
  } finally {
    Log.d('Prices', 'disconnected');
  }
});

class Model extends ViewModel {
  started = SharingStarted.WhileSubscribed(5000);
  price = stateIn(prices, this.viewModelScope, this.started, 0);
}

function Ticker() {
  const price = collectAsStateWithLifecycle(viewModel(Model).price);
  Text(`Price: ${price.value}`, { id: 'price' });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Ticker());
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.rotate(90);
phone.advance(6000);
phone.home();
phone.advance(6000);
expect(phone.logcat()).toContain('Prices: disconnected');
phone.launch(Main);
