import {
  Activity,
  type AppSpec,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

export class Inbox extends Activity {
  page = 1;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const panes = this.getResources().getInteger('panes');
    const layout = new TextView({ id: 'panes', text: `Panes: ${panes}` });
    const onClick = (): void => next.setText(`Page ${++this.page}`);
    const next = new Button({ id: 'next', text: `Page ${this.page}`, onClick });
    this.setContentView(new LinearLayout({ children: [layout, next] }));
  }
}

export const app: AppSpec = {
  activities: [{ class: Inbox, screenOrientation: 'portrait' }],
  resources: { values: { panes: 1 }, 'values-w600dp': { panes: 2 } },
};
const device = new Device({ model: 'foldable' });
device.install(app);
device.launch(Inbox);
device.tap('next');
device.unfold();
expect(device.text('next')).toBe('Page 2');
