import { Device, expect } from 'android';
import { Main } from '../../scenarios/lifecycle/comings-and-goings.ts';

function backOn(api: 29 | 37): string {
  const phone = new Device({ api });
  phone.install({ targetSdk: 29, activities: [{ class: Main }] });
  phone.launch(Main);
  phone.back();
  return phone.callbacks(Main).join(' ');
}

expect(backOn(29)).toBe('onPause onStop onDestroy');
expect(backOn(37)).toBe('onPause onStop onSaveInstanceState');
