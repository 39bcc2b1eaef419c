import { Activity, Device, expect, Intent } from 'android';

class A extends Activity {
  onActivityResult(): void {}
}

class B extends Activity {}

// An older system, or an older target, hands the result to an activity that is still stopped.
for (const [api, targetSdk] of [
  [22, 22],
  [29, 29],
  [34, 31],
] as const) {
  const phone = new Device({ api });
  phone.install({ targetSdk, activities: [A, B] });
  phone.launch(A);
  phone.onActivity(A, (a) => a.startActivityForResult(new Intent(a, B), 1));
  phone.back();
  expect(phone.callbacks(A)).toEqual([
    'onActivityResult',
    'onRestart',
    'onStart',
    'onResume',
  ]);
}
