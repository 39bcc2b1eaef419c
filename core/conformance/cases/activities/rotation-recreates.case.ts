// evidence: model-labelled; source: API 34 ActivityThread.handleRelaunchActivityInner
// The old instance is destroyed before the new one is created.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';

class A extends Activity {}
watch(A, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
phone.launch(A);
clearLog();
phone.rotate(90);
expect(of(A)).toEqual(['onPause', 'onStop', 'onDestroy', 'onCreate', 'onStart', 'onResume']);
