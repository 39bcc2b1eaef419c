import {
  Activity,
  type Bundle,
  Device,
  EditText,
  expect,
  LinearLayout,
  TextView,
} from 'android';

export class Form extends Activity {
  views = [
    new EditText({ id: 'name', hint: 'an id' }),
    new EditText({ hint: 'no id' }),
    new EditText({ id: 'pin', hint: 'saveEnabled off', saveEnabled: false }),
    new TextView({ id: 'label', hint: 'a label' }),
    new TextView({ id: 'frozen', hint: 'freezesText', freezesText: true }),
  ];

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new LinearLayout({ children: this.views }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Form }] });
phone.launch(Form);
phone.onActivity(Form, ({ views }) => {
  for (const view of views) view.setText(`Kept: ${view.getHint()}`);
});
phone.rotate(90);
phone.rotate(0);

const texts = phone.onActivity(Form, ({ views }) =>
  views.map((view) => view.getText()),
);
expect(texts).toEqual(['Kept: an id', '', '', '', 'Kept: freezesText']);
