// The app of compose.test.ts, which both imports this file and compiles it as a scenario.

import { type Bundle, Device, type DeviceOptions } from 'android';
import { awaitCancellation, ComponentActivity } from 'androidx';
import {
  Button,
  Column,
  DisposableEffect,
  key,
  LaunchedEffect,
  LocalConfiguration,
  type MutableState,
  mutableStateOf,
  onDispose,
  remember,
  rememberSaveable,
  retain,
  Text,
} from 'compose';

export interface ComposeApp {
  readonly phone: Device;
  readonly Main: typeof ComponentActivity;
  /** The items on the screen. */
  readonly order: MutableState<string[]>;
  /** An item's id for each of its effects that is running. */
  readonly effects: string[];
}

export function createApp(api: DeviceOptions['api'], handlesRotation: boolean): ComposeApp {
  const order = mutableStateOf(['a', 'b']);
  const effects: string[] = [];
  const track = (id: string): (() => void) => {
    effects.push(id);
    return () => void effects.splice(effects.indexOf(id), 1);
  };

  function Item(id: string): void {
    const zero = (): MutableState<number> => mutableStateOf(0);
    const counts = [remember(zero), retain(zero), rememberSaveable(zero)];
    DisposableEffect(true, () => onDispose(track(id)));
    LaunchedEffect(true, function* () {
      const stop = track(id);
      try {
        yield awaitCancellation();
      } finally {
        stop();
      }
    });
    const onClick = (): void => {
      for (const count of counts) count.value++;
    };
    Button(counts.map((count) => count.value).join(), { id, onClick });
  }

  class Main extends ComponentActivity {
    override onCreate(saved: Bundle | null): void {
      super.onCreate(saved);
      this.setContent(() =>
        Column(() => {
          if (LocalConfiguration.current.screenWidthDp > 600) Text(remember(() => 'Wide'));
          for (const id of order.value) key(id, () => Item(id));
        }),
      );
    }
  }

  const phone = new Device({ api });
  const configChanges = handlesRotation ? 'orientation|screenSize|screenLayout' : undefined;
  phone.install({ activities: [{ class: Main, configChanges }] });
  phone.launch(Main);
  return { phone, Main, order, effects };
}
