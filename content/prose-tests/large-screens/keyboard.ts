import { type AppSpec, Device, expect } from 'android';
import { Tickets } from '../../scenarios/large-screens/tickets.ts';

function onAttaching(api: 36 | 37, app: Partial<AppSpec>): string[] {
  const device = new Device({ api, model: 'tablet' });
  device.install({ activities: [{ class: Tickets }], ...app });
  device.launch(Tickets);
  device.setKeyboardAttached(true);
  return device.callbacks(Tickets);
}

expect(onAttaching(36, {})).toContain('onDestroy');
expect(onAttaching(37, {})).toEqual(['onConfigurationChanged']);

const activities = [{ class: Tickets, recreateOnConfigChanges: 'keyboard' }];
expect(onAttaching(37, { activities })).toContain('onDestroy');

const resources = {
  values: { hints: false },
  'values-qwerty': { hints: true },
};
expect(onAttaching(37, { resources })).toContain('onDestroy');
