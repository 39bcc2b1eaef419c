// evidence: device-log; source: https://giters.com/houtrry/ActivityLifeCycleSamples and https://e-com-net.com/article/1290321685400068096.htm
// Two logs agree on this order, though focus travels apart from the lifecycle and could race. Releases not stated; 22.
import { Activity, expect } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { FOCUS, TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, [...LIFE, FOCUS]);
const phone = new TestPhone(22, [A, B]);
phone.launch(A);
clearLog();
phone.start(A, B);
expect(log).toEqual(
  words(`A.onPause A.${FOCUS}(false) B.onCreate B.onStart B.onResume B.${FOCUS}(true) A.onStop`),
);
clearLog();
phone.back();
expect(log).toEqual(
  words(`B.onPause A.onRestart A.onStart A.onResume A.${FOCUS}(true) B.${FOCUS}(false) B.onStop B.onDestroy`),
);
