import { Activity, Device, expect, Handler, SystemClock } from 'android';

const read = (): void => SystemClock.sleep(1500);

class InOnCreate extends Activity {
  onCreate(): void {
    super.onCreate(null);
    read();
  }
}

class InOnResume extends Activity {
  onResume(): void {
    super.onResume();
    read();
  }
}

class Posted extends Activity {
  onCreate(): void {
    super.onCreate(null);
    new Handler().post(read);
  }
}

// Wherever the work is put on the main thread, it holds up a turn and night mode alike.
for (const Atlas of [InOnCreate, InOnResume, Posted]) {
  const phone = new Device({ api: 29 });
  phone.install({ activities: [Atlas] });
  phone.launch(Atlas);
  phone.rotate(90);
  phone.setNightMode(true);
  expect(phone.logcat().match(/Screen frozen for \+1s5/g)).toHaveLength(2);
}
