import type { Device } from '../index.ts';
import { Session } from '../scenario/runner/session.ts';
import { medianMs, show } from './measure.ts';

const ROWS = 30;
const TURNS = 100;
const RUNS = 7;

/** A form whose rows each have a label, a field and a box. Both versions bring back the field and the box. */
const SCREENS = {
  views: (rows: number): string => `
    import { CheckBox, EditText, LinearLayout, TextView } from 'android';
    const row = (i) => new LinearLayout({ orientation: 'horizontal', children: [
      new TextView({ text: 'Item ' + i }), new EditText({ id: 'note' + i }), new CheckBox({ id: 'done' + i }),
    ] });
    const show = (activity) =>
      activity.setContentView(new LinearLayout({ children: Array.from({ length: ${rows} }, (_, i) => row(i)) }));`,
  compose: (rows: number): string => `
    import { Checkbox, Column, mutableStateOf, rememberSaveable, Row, Text, TextField } from 'compose';
    function Item(i) {
      const note = rememberSaveable(() => mutableStateOf(''));
      const done = rememberSaveable(() => mutableStateOf(false));
      Row(() => {
        Text('Item ' + i);
        TextField(note.value, { id: 'note' + i, onValueChange: (text) => (note.value = text) });
        Checkbox(done.value, { id: 'done' + i, onCheckedChange: (checked) => (done.value = checked) });
      });
    }
    const show = (activity) => activity.setContent(() => Column(() => { for (let i = 0; i < ${rows}; i++) Item(i); }));`,
};

const APP = `
  import { Device } from 'android';
  import { ComponentActivity } from 'androidx';
  export let created = 0;
  class Main extends ComponentActivity {
    onCreate(saved) { super.onCreate(saved); created++; show(this); }
  }
  export const phone = new Device();
  phone.install({ activities: [Main] });
  phone.launch(Main);
  phone.type('note0', 'milk');`;

/** Compiles the screen as a cell is compiled, and returns what turns its phone to and fro. */
function turner(screen: string): () => void {
  const session = new Session({ file: 'bench.ts', code: screen + APP });
  const { failure } = session.run();
  if (failure) throw new Error(failure.text.en);
  const app = session.exports as { phone: Device; created: number };
  return () => {
    const before = app.created;
    for (let turn = 0; turn < TURNS; turn++) app.phone.rotate(turn % 2 === 0 ? 90 : 0);
    if (app.created - before !== TURNS || app.phone.text('note0') !== 'milk')
      throw new Error('The turns did not relaunch the activity and restore its state.');
  };
}

export function benchCompose(): void {
  const screens = [SCREENS.views(ROWS), SCREENS.compose(ROWS), SCREENS.compose(10 * ROWS)];
  const [views, compose, large] = screens.map((screen) => medianMs(turner(screen), RUNS) / TURNS);
  console.log(`\nCompose: a rotation of a form of ${ROWS} rows`);
  show('In Views', `${views.toFixed(2)} ms`);
  show('In Compose', `${compose.toFixed(2)} ms`);
  show(
    'Compose, against Views',
    `${(compose / views).toFixed(1)} times`,
    '3 times or less',
    compose <= 3 * views,
  );
  show(
    'Ten times the composables',
    `${(large / compose).toFixed(1)} times`,
    '12 times or less',
    large <= 12 * compose,
  );
}
