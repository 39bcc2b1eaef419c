// evidence: cts; source: platform/cts@80975c8 MultiWindowTests.java#testSameProcessActivityResumedPreQ
// Of two activities of one process that targets 27, only one is resumed.
import { Activity, Device, expect } from 'android';
import { LIFE, of, watch } from '../recording.ts';

class A extends Activity {}
class Side extends Activity {}
for (const type of [A, Side]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ targetSdk: 27, activities: [A, { class: Side, taskAffinity: 'side' }] });
phone.launch(A);
phone.splitScreen(Side);
expect([of(A).at(-1), of(Side).at(-1)]).toEqual(['onPause', 'onResume']);
