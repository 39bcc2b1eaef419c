import { type Bundle, Device, expect, Log } from 'android';
import { ComponentActivity, delay, ViewModel } from 'androidx';
import { LaunchedEffect, mutableStateOf, Text, viewModel } from 'compose';

export const server = { requests: 0 };

function* fetchOrder() {
  Log.d('Server', `request ${++server.requests}`);
  yield delay(2000);
  return 'Two coffees';
}

class Model extends ViewModel {
  order = mutableStateOf('Loading…');

  load() {
    this.viewModelScope.launch(function* () {
      this.order.value = 'Loading…';
      this.order.value = yield fetchOrder();
    });
  }
}

function Order() {
  const model = viewModel(Model);
  LaunchedEffect(true, () => model.load());
  Text(model.order.value, { id: 'order' });
}

class Main extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContent(() => Order());
  }
}

export const app = { activities: [{ class: Main }] };
const phone = new Device();
phone.install(app);
phone.launch(Main);
phone.advance(2000);
phone.rotate(90);
expect(phone.text('order')).toBe('Two coffees');
