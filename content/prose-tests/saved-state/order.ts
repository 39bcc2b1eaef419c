import { Device, expect } from 'android';
import { Counter } from '../../scenarios/saved-state/counter.ts';

function leave(api: 10 | 22, targetSdk: number): string {
  const phone = new Device({ api });
  phone.install({ targetSdk, activities: [{ class: Counter }] });
  phone.launch(Counter);
  phone.home();
  return phone.callbacks(Counter).join(' ');
}

expect(leave(22, 28)).toBe('onPause onSaveInstanceState onStop');
for (const targetSdk of [28, 27, 10]) {
  expect(leave(10, targetSdk)).toBe('onSaveInstanceState onPause onStop');
}
