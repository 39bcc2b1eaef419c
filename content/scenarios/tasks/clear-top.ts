import { Activity, Device, expect, Intent } from 'android';

class A extends Activity {}
class B extends Activity {}

const phone = new Device();
phone.install({ activities: [A, B] });
phone.launch(A);
phone.onActivity(A, (a) => a.startActivity(new Intent(a, B)));
phone.onActivity(B, (b) =>
  b.startActivity(new Intent(b, A).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP)),
);
expect(phone.callbacks(A)).toEqual([
  'onDestroy',
  'onCreate',
  'onStart',
  'onResume',
]);
