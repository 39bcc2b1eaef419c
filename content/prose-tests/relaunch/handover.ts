import { Activity, Device, expect, Handler } from 'android';
import { Relay } from '../../scenarios/relaunch/handover.ts';

function turn(type: typeof Activity, phone = new Device()): string {
  phone.install({ activities: [{ class: type }] });
  phone.launch(type);
  phone.rotate(90);
  return phone.callbacks(type).join(' ');
}

const REST =
  'onRetainNonConfigurationInstance onDestroy onCreate onStart onRestoreInstanceState onPostCreate onResume';
expect(turn(Relay)).toBe(`onPause onStop onSaveInstanceState ${REST}`);
expect(turn(Relay, new Device({ api: 22 }))).toBe(
  `onPause onSaveInstanceState onStop ${REST}`,
);

const phone = new Device();
const turned = turn(Relay, phone);
phone.onActivity(Relay, (relay) => relay.recreate());
expect(phone.callbacks(Relay).join(' ')).toBe(turned);

const seen: string[] = [];

class Posting extends Activity {
  onPause(): void {
    super.onPause();
    seen.push(`changing: ${this.isChangingConfigurations()}`);
    new Handler().post(() => seen.push(`destroyed: ${this.isDestroyed()}`));
  }

  onResume(): void {
    super.onResume();
    seen.push('onResume');
  }
}

turn(Posting);
expect(seen).toEqual([
  'onResume',
  'changing: true',
  'onResume',
  'destroyed: true',
]);
