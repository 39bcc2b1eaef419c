import { Device, expect } from 'android';
import { Counter } from './counter.ts';

function leave(phone: Device, targetSdk: number): string {
  phone.install({ targetSdk, activities: [{ class: Counter }] });
  phone.launch(Counter);
  phone.home();
  const order = phone.callbacks(Counter).join(' ');
  console.log(`target ${targetSdk}: ${order}`);
  return order;
}

expect(leave(new Device(), 28)).toBe('onPause onStop onSaveInstanceState');
expect(leave(new Device(), 27)).toBe('onPause onSaveInstanceState onStop');
expect(leave(new Device(), 10)).toBe('onSaveInstanceState onPause onStop');
