import { Activity, Device, expect, Intent } from 'android';

class Game extends Activity {}
class Menu extends Activity {}

const phone = new Device();
const configChanges = 'orientation|screenSize';
phone.install({
  activities: [
    { class: Game },
    { class: Menu, translucent: true, configChanges },
  ],
});
phone.launch(Game);
phone.onActivity(Game, (game) => game.startActivity(new Intent(game, Menu)));
phone.rotate(90);
expect(phone.callbacks(Menu)).toEqual(['onConfigurationChanged']);
expect(phone.callbacks(Game).slice(-2)).toEqual(['onResume', 'onPause']);
