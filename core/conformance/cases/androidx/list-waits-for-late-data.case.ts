// evidence: report; source: a public bug report, with RecyclerView.dispatchLayoutStep2
// RecyclerView.dispatchLayoutStep2 restores the layout's saved state only once Adapter.canRestoreState(), which under
// PREVENT_WHEN_EMPTY is getItemCount() > 0. (canRestoreState seen in a public copy; the rest is from the thread.)
import { Activity, type Bundle, Device, expect, Handler } from 'android';
import { LinearLayoutManager, RecyclerView } from 'androidx';

class Rows extends RecyclerView.Adapter {
  count = 0;
  getItemCount() {
    return this.count;
  }
}
class Main extends Activity {
  layout = new LinearLayoutManager(this);
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const [list, rows] = [new RecyclerView({ id: 'list' }), new Rows()];
    rows.setStateRestorationPolicy(RecyclerView.Adapter.StateRestorationPolicy.PREVENT_WHEN_EMPTY);
    list.setLayoutManager(this.layout);
    list.setAdapter(rows);
    this.setContentView(list);
    new Handler().postDelayed(() => {
      rows.count = 100;
      rows.notifyDataSetChanged();
    }, 2000);
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.advance(2000);
phone.scroll('list', 40);
phone.rotate(90);
phone.advance(2000);
expect(phone.onActivity(Main, (it) => it.layout.findFirstVisibleItemPosition())).toBe(40);
