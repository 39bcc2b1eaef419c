import { Activity, type Bundle, type Device } from 'android';
import { LinearLayoutManager, RecyclerView } from 'androidx';
import { launched } from './support.ts';

export const { ALLOW, PREVENT, PREVENT_WHEN_EMPTY } = RecyclerView.Adapter.StateRestorationPolicy;

export class Rows extends RecyclerView.Adapter {
  count = 100;

  getItemCount(): number {
    return this.count;
  }
}

interface RestoredList {
  readonly phone: Device;
  /** Runs `change` on the new instance's adapter, and gives the first row once the list has been laid out. */
  after(change?: (rows: Rows) => void): number;
}

/** A list of 100 rows, scrolled to row 40 and recreated. `prepare` sees the new instance's adapter first. */
export function restoredList(prepare: (rows: Rows) => void): RestoredList {
  class Main extends Activity {
    readonly rows = new Rows();
    readonly layout = new LinearLayoutManager(this);

    override onCreate(saved: Bundle | null): void {
      super.onCreate(saved);
      const list = new RecyclerView({ id: 'list' });
      if (saved) prepare(this.rows);
      list.setLayoutManager(this.layout);
      list.setAdapter(this.rows);
      this.setContentView(list);
    }
  }
  const phone = launched([Main]);
  phone.scroll('list', 40);
  phone.rotate(90);
  return {
    phone,
    after(change) {
      phone.onActivity(Main, ({ rows }) => change?.(rows));
      return phone.onActivity(Main, ({ layout }) => layout.findFirstVisibleItemPosition());
    },
  };
}
