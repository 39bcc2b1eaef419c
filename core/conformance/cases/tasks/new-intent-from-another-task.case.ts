// evidence: cts; source: platform/cts@447b06b ActivityLifecycleTests.java#testOnNewIntentFromHidden
// Of two tasks with one affinity, the one that was started for this activity is chosen.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
watch(A, [...LIFE, 'onNewIntent', TOP]);
const phone = new TestPhone(34, [{ class: A, launchMode: 'singleTop' }, B]);
phone.amStart(A);
phone.amStart(B, Intent.FLAG_ACTIVITY_MULTIPLE_TASK);
clearLog();
phone.amStart(A);
expect(of(A)).toEqual(words(`onRestart onStart onNewIntent onResume ${TOP}(true)`));
