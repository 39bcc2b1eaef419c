import { Device, expect, Intent } from 'android';
import { Next, Slow } from './slow-pause.ts';

const phone = new Device();
phone.install({
  activities: [
    { class: Slow },
    { class: Next, process: ':next', resumeWhilePausing: true },
  ],
});
phone.launch(Slow);
phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Next)));
expect(phone.logcat()).toMatch(/onResume.*has finished/s);
expect(phone.logcat()).not.toContain('pause timeout');
