// evidence: device-log; source: http://leybreeze.com/blog/?p=1715
// The window is attached and focused after onPostResume, and detached after onDestroy. Release not stated; 2.x by its order of saving.
import { Activity, Device, expect } from 'android';
import { clearLog, of, watch } from '../recording.ts';
import { FOCUS, words } from './steps.ts';

class A extends Activity {}
watch(A, [
  'onCreate',
  'onStart',
  'onPostCreate',
  'onPostResume',
  'onAttachedToWindow',
  FOCUS,
  'onStop',
  'onDestroy',
  'onDetachedFromWindow',
]);
const phone = new Device({ api: 10 });
phone.install({ activities: [A] });
phone.launch(A);
expect(of(A)).toEqual(words(`onCreate onStart onPostCreate onPostResume onAttachedToWindow ${FOCUS}(true)`));
clearLog();
phone.back();
expect(of(A)).toEqual(words(`${FOCUS}(false) onStop onDestroy onDetachedFromWindow`));
