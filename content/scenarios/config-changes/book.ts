import {
  Activity,
  type Bundle,
  Button,
  type Configuration,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

export class Book extends Activity {
  page = 1;
  label = new TextView({ id: 'label' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => this.show(this.page + 1);
    const next = new Button({ id: 'next', text: 'Next', onClick });
    this.setContentView(new LinearLayout({ children: [this.label, next] }));
    this.show(1);
  }

  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
  }

  show(page: number): void {
    this.page = page;
    this.label.setText(`Page ${page}, ${this.getString('columns')}`);
  }
}

const configChanges = 'orientation|screenSize|screenLayout|smallestScreenSize';
export const app = {
  activities: [{ class: Book, configChanges }],
  resources: {
    values: { columns: 'one column' },
    'values-land': { columns: 'two columns' },
  },
};
const phone = new Device();
phone.install(app);
phone.launch(Book);
phone.tap('next');
phone.rotate(90);
expect(phone.text('label')).toBe('Page 2, two columns');
