// evidence: cts; source: platform/cts@447b06b ActivityLifecycleTests.java#testOnNewIntent
// A resumed activity is paused around its new intent.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
watch(A, [...LIFE, 'onNewIntent', TOP]);
const phone = new TestPhone(34, [{ class: A, launchMode: 'singleTop' }]);
phone.amStart(A);
clearLog();
phone.amStart(A);
expect(of(A)).toEqual(words(`${TOP}(false) onPause onNewIntent onResume ${TOP}(true)`));
