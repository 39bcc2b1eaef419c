import { type Configuration, Device, expect } from 'android';
import { Player } from './player.ts';

class Willing extends Player {
  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    console.log('Willing.onConfigurationChanged');
  }
}

function watchAndRotate(configChanges?: string): Device {
  const phone = new Device();
  phone.install({ activities: [{ class: Willing, configChanges }] });
  phone.launch(Willing);
  phone.tap('watch');
  phone.rotate(90);
  console.log(`${configChanges ?? 'Nothing'} declared: ${phone.text('time')}`);
  return phone;
}

const silent = watchAndRotate();
expect(silent.callbacks(Willing)).not.toContain('onConfigurationChanged');
expect(silent.text('time')).toBe('0:00');
const declared = watchAndRotate('orientation|screenSize');
expect(declared.callbacks(Willing)).toEqual(['onConfigurationChanged']);
expect(declared.text('time')).toBe('1:00');
