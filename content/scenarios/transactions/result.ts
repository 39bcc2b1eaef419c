import { Activity, Device, expect, Intent } from 'android';

class A extends Activity {
  onActivityResult(): void {}
}

class B extends Activity {}

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B }] });
phone.launch(A);
phone.onActivity(A, (a) => a.startActivityForResult(new Intent(a, B), 1));
phone.back();
expect(phone.callbacks(A)).toEqual([
  'onRestart',
  'onStart',
  'onActivityResult',
  'onResume',
]);
