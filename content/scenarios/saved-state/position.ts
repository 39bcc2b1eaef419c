import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  LinearLayout,
  ListView,
} from 'android';

class Contacts extends Activity {
  search = new EditText({ id: 'search' });
  list = new ListView({
    id: 'list',
    items: Array.from({ length: 50 }, (_, row) => `Row ${row}`),
  });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const children = [this.search, this.list];
    this.setContentView(new LinearLayout({ children }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Contacts }] });
phone.launch(Contacts);
phone.scroll('list', 20);
phone.type('search', 'Whales');
phone.onActivity(Contacts, ({ search }) => search.setSelection(1, 3));
phone.rotate(90);

phone.onActivity(Contacts, ({ search, list }) => {
  const row = list.getFirstVisiblePosition();
  const selection = [search.getSelectionStart(), search.getSelectionEnd()];
  console.log(`First row: ${row}`);
  console.log(`Selection: ${selection.join(' to ')}`);
  console.log(`Focused: ${search.isFocused()}`);
  expect([row, selection, search.isFocused()]).toEqual([20, [1, 3], true]);
});
