// evidence: model-labelled; source: androidx/androidx@17a1107 recyclerview/recyclerview/src/main/java/androidx/recyclerview/widget/AsyncListDiffer.java#submitList
// A first list counts at once, in time for the saved position. Later lists are compared, and only the last is shown.
import { Activity, expect, TextView } from 'android';
import { DiffUtil, LinearLayoutManager, ListAdapter, RecyclerView } from 'androidx';
import { launched } from './support.ts';

class Same extends DiffUtil.ItemCallback {
  areItemsTheSame = (a, b) => a === b;
  areContentsTheSame = (a, b) => a === b;
}
class Numbers extends ListAdapter {
  onCreateViewHolder(parent) {
    return new RecyclerView.ViewHolder(new TextView(parent.getContext()));
  }
  onBindViewHolder({ itemView }, position) {
    itemView.setText(`${itemView.getContext().getPackageName()} ${this.getItem(position)}`);
  }
}
const numbers = Array.from({ length: 100 }, (_, at) => at);
class Main extends Activity {
  rows = new Numbers(new Same());
  layout = new LinearLayoutManager(this);
  onCreate(saved) {
    super.onCreate(saved);
    const list = new RecyclerView({ id: 'list' });
    list.setLayoutManager(this.layout);
    list.setAdapter(this.rows);
    this.rows.submitList(numbers);
    this.setContentView(list);
  }
}
const phone = launched([Main]);
const top = () =>
  phone.onActivity(Main, ({ rows, layout }) => rows.getItem(layout.findFirstVisibleItemPosition()));
phone.scroll('list', 40);
phone.rotate(90);
expect(top()).toBe(40);

const committed = [];
phone.onActivity(Main, ({ rows }) => {
  rows.submitList([], () => committed.push('empty'));
  rows.submitList([-3, -2, -1, ...numbers.filter((it) => it % 7), 0], () => committed.push('changed'));
  expect(rows.getCurrentList()).toEqual(numbers);
});
expect([top(), committed]).toEqual([40, ['changed']]);
