import {
  Activity,
  type AppSpec,
  type Bundle,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

/** The server's count of the times that the page has been fetched. */
export const server = { loads: 0 };

export class Dashboard extends Activity {
  columns = new TextView({ id: 'columns' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const page = new TextView({ id: 'page', text: `Load ${++server.loads}` });
    this.setContentView(new LinearLayout({ children: [page, this.columns] }));
    this.showColumns();
  }

  showColumns(): void {
    this.columns.setText(
      `Columns: ${this.getResources().getInteger('columns')}`,
    );
  }
}

export const app: AppSpec = {
  activities: [{ class: Dashboard, configChanges: 'orientation|screenSize' }],
  resources: { values: { columns: 1 }, 'values-sw600dp': { columns: 2 } },
};
const tablet = new Device({ model: 'tablet' });
tablet.install(app);
tablet.launch(Dashboard);
tablet.splitScreen(null);
tablet.moveDivider(0.4);
expect(tablet.text('page')).toBe('Load 1');
