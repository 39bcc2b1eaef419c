import { Activity, Device, expect } from 'android';

let flags: boolean[] = [];

class Main extends Activity {
  onDestroy(): void {
    super.onDestroy();
    flags = [this.isFinishing(), this.isChangingConfigurations()];
  }
}

// The three rows of the chapter's table.
const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.onActivity(Main, (main) => main.finish());
expect(flags).toEqual([true, false]);

phone.launch(Main);
phone.rotate(90);
expect(flags).toEqual([false, true]);

phone.rotate(0);
phone.setDontKeepActivities(true);
phone.home();
expect(flags).toEqual([false, false]);
