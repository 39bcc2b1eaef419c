// evidence: model-labelled; source: RecyclerView, decompiled: GridLayoutManager.ensureAnchorIsInCorrectSpan
import { Activity, Configuration, expect } from 'android';
import { GridLayoutManager, RecyclerView } from 'androidx';
import { Rows } from './rows.ts';
import { launched } from './support.ts';

class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const wide = this.getResources().getConfiguration().orientation === Configuration.ORIENTATION_LANDSCAPE;
    const list = new RecyclerView({ id: 'list' });
    this.layout = new GridLayoutManager(this, wide ? 3 : 2);
    list.setLayoutManager(this.layout);
    list.setAdapter(new Rows());
    this.setContentView(list);
  }
}
const phone = launched([Main]);
phone.scroll('list', 40);
const firsts = [90, 0].map((degrees) => {
  phone.rotate(degrees);
  return phone.onActivity(Main, ({ layout }) => layout.findFirstVisibleItemPosition());
});
expect(firsts).toEqual([39, 38]);
