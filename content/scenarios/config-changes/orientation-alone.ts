import {
  Activity,
  type AppSpec,
  Device,
  type DeviceOptions,
  expect,
} from 'android';

class Player extends Activity {}

function rotate(api: DeviceOptions['api'], app: Partial<AppSpec> = {}): string {
  const phone = new Device({ api });
  const activities = [{ class: Player, configChanges: 'orientation' }];
  phone.install({ ...app, activities });
  phone.launch(Player);
  phone.rotate(90);
  const gone = phone.callbacks(Player).includes('onDestroy');
  const fate = gone ? 'recreated' : 'kept';
  const target = app.targetSdk ? `, target ${app.targetSdk}` : '';
  console.log(`API ${api}${target}${app.resources ? ', w600dp' : ''}: ${fate}`);
  return fate;
}

const resources = { values: { panes: 1 }, 'values-w600dp': { panes: 2 } };

expect(rotate(10)).toBe('kept');
expect(rotate(22)).toBe('recreated');
expect(rotate(22, { targetSdk: 12 })).toBe('kept');
expect(rotate(37)).toBe('kept');
expect(rotate(37, { resources })).toBe('recreated');
