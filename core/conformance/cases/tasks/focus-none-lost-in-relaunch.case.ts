// evidence: device-log; source: http://runxinzhi.com/lxiang-p-3642802.html
// In a turn the old instance is not told that it lost the focus; the new one gains it after onResume. Release not stated; 18.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { FOCUS, words } from './steps.ts';

class A extends Activity {}
watch(A, [...LIFE, FOCUS]);
const phone = new Device({ api: 18 });
phone.install({ activities: [A] });
phone.launch(A);
clearLog();
phone.rotate(90);
expect(of(A)).toEqual(words(`onPause onStop onDestroy onCreate onStart onResume ${FOCUS}(true)`));
