import {
  Activity,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

export class Game extends Activity {
  onResume(): void {
    super.onResume();
    console.log('Game: music on');
  }

  onPause(): void {
    super.onPause();
    console.log('Game: music off');
  }
}

export class Menu extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Paused' }));
  }
}

const phone = new Device();
phone.install({
  activities: [{ class: Game }, { class: Menu, translucent: true }],
});
phone.launch(Game);
phone.onActivity(Game, (game) => game.startActivity(new Intent(game, Menu)));
console.log('Rotating the phone');
phone.rotate(90);
expect(phone.callbacks(Game).slice(-2)).toEqual(['onResume', 'onPause']);
