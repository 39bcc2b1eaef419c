import { Activity, type Bundle, Device, expect, Log, Thread } from 'android';

class Notes extends Activity {}
class Maps extends Activity {}

class Backup extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    new Thread(() => {
      Log.i('Backup', 'Upload started');
      Thread.sleep(60_000);
      Log.i('Backup', 'Upload finished');
    }).start();
  }
}

const phone = new Device();
phone.install({ package: 'notes', activities: [Notes] });
phone.install({ package: 'backup', activities: [Backup] });
phone.install({ package: 'maps', activities: [Maps] });
phone.launch(Notes);
phone.launch(Backup);
phone.onActivity(Backup, (backup) => backup.finish());
phone.launch(Maps);

const killed = phone.lowMemory();
console.log(`Killed: ${killed}`);
expect(killed).toBe('backup');
phone.advance(60_000);
expect(phone.logcat()).toContain('Upload started');
expect(phone.logcat()).not.toContain('Upload finished');
