import {
  Activity,
  type Bundle,
  CheckBox,
  Device,
  EditText,
  expect,
  LinearLayout,
  ListView,
  type View,
} from 'android';

function showing(build: () => View[]): [Device, typeof Activity] {
  class Screen extends Activity {
    onCreate(saved: Bundle | null): void {
      super.onCreate(saved);
      this.setContentView(new LinearLayout({ children: build() }));
    }
  }
  const phone = new Device();
  phone.install({ activities: [{ class: Screen }] });
  phone.launch(Screen);
  return [phone, Screen];
}

const [twins] = showing(() => [
  new EditText({ id: 'a' }),
  new EditText({ id: 'a' }),
]);
twins.type({ id: 'a', index: 0 }, 'first');
twins.type({ id: 'a', index: 1 }, 'second');
twins.rotate(90);
expect(twins.text({ id: 'a', index: 0 })).toBe('second');

const [phone, Screen] = showing(() => [
  new EditText({ id: 'name' }),
  new CheckBox({ id: 'box' }),
  new ListView({ id: 'list', items: ['a', 'b', 'c'] }),
]);
phone.tap('box');
phone.scroll('list', 2);
phone.type('name', 'Text');
phone.onActivity(Screen, (screen) => {
  screen.findViewById<EditText>('name').setSelection(1, 3);
  screen.findViewById<EditText>('name').setError('Taken');
});
phone.rotate(90);
const restored = phone.onActivity(Screen, (screen) => {
  const name = screen.findViewById<EditText>('name');
  return [
    name.getSelectionStart(),
    name.getSelectionEnd(),
    name.getError(),
    name.isFocused(),
    screen.findViewById<CheckBox>('box').isChecked(),
    screen.findViewById<ListView>('list').getFirstVisiblePosition(),
  ];
});
expect(restored).toEqual([1, 3, 'Taken', true, true, 2]);
