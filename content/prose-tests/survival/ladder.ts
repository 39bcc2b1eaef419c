import { Activity, Device, expect, Handler } from 'android';

class Notes extends Activity {}
class Maps extends Activity {}
class Backup extends Activity {}

// Work without a component does not raise its process, which goes before one that was used longer ago.
const phone = new Device();
phone.install({ package: 'notes', activities: [Notes] });
phone.install({ package: 'backup', activities: [Backup] });
phone.install({ package: 'maps', activities: [Maps] });
phone.launch(Notes);
phone.launch(Backup);
phone.onActivity(Backup, (backup) => {
  new Handler().postDelayed(() => {}, 60_000);
  backup.finish();
});
phone.launch(Maps);
expect(phone.lowMemory()).toBe('backup');
