import { Device, expect, Intent } from 'android';
import { Next, Slow } from '../../scenarios/lifecycle/slow-pause.ts';

// In one process the timeout fires, and the order still holds.
const phone = new Device();
phone.install({ activities: [Slow, Next] });
phone.launch(Slow);
phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Next)));
expect(phone.logcat()).toMatch(/pause timeout.*has finished.*onResume/s);
