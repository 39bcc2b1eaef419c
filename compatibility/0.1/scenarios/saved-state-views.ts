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
    new EditText({ id: 'name', text: 'Lost: an id' }),
    new EditText({ text: 'Lost: no id' }),
    new EditText({ id: 'pin', text: 'Lost: saving off', saveEnabled: false }),
    new TextView({ id: 'label', text: 'Lost: a label' }),
    new TextView({
      id: 'frozen',
      text: 'Lost: freezesText',
      freezesText: true,
    }),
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
  for (const view of views)
    view.setText(view.getText().replace('Lost', 'Kept'));
});
phone.rotate(90);
phone.rotate(0);

const kept = phone.onActivity(Form, ({ views }) =>
  views.map((view) => view.getText()).filter((text) => text.startsWith('Kept')),
);
expect(kept).toEqual(['Kept: an id', 'Kept: freezesText']);
