// evidence: device-log; source: https://jpdebug.com/p/3045270 and https://blog.youkuaiyun.com/jinrumorijuesha/article/details/70050170
// A portrait lock screen turns the display. Two relaunches. Release not stated; 22.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { words } from './steps.ts';

class A extends Activity {}
watch(A, LIFE);
const phone = new Device({ api: 22 });
phone.install({ activities: [{ class: A, screenOrientation: 'landscape' }] });
phone.launch(A);
clearLog();
phone.setScreenLock(true);
phone.screenOff();
phone.screenOn();
phone.unlock();
expect(of(A)).toEqual(
  words(`onPause onStop onDestroy onCreate onStart onResume onPause
  onResume onPause onStop onDestroy onCreate onStart onResume`),
);
