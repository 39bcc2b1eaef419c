// evidence: device-log; source: https://e-com-net.com/article/1290321685400068096.htm
// An AlertDialog takes the focus and gives it back, and nothing else is called. Release not stated; 22.
import { Activity, AlertDialog, Device, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { FOCUS, words } from './steps.ts';

class A extends Activity {}
watch(A, [...LIFE, FOCUS]);
const phone = new Device({ api: 22 });
phone.install({ activities: [A] });
phone.launch(A);
clearLog();
phone.onActivity(A, (a) => new AlertDialog.Builder(a).setMessage('Hello').show());
phone.back();
expect(of(A)).toEqual(words(`${FOCUS}(false) ${FOCUS}(true)`));
