// evidence: model-labelled; source: androidx/androidx@ef8dd96 activity/activity/src/main/java/androidx/activity/ActivityFlags.kt
// A callback keeps its place when its owner starts. Older releases added it again, on top.
import { expect } from 'android';
import { ComponentActivity } from 'androidx';
import { launched } from './support.ts';

const log = [];
class Main extends ComponentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    const dispatcher = this.getOnBackPressedDispatcher();
    dispatcher.addCallback(this, () => log.push('older, with an owner'));
    dispatcher.addCallback(null, function () {
      log.push('newer');
      this.remove();
    });
  }
}
const phone = launched([Main]);
phone.home();
phone.launch(Main);
phone.back();
phone.back();
expect(log).toEqual(['newer', 'older, with an owner']);
