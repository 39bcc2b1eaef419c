import { type Bundle, Device, expect, Handler, TextView } from 'android';
import { ComponentActivity, LinearLayoutManager, RecyclerView } from 'androidx';

class News extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const stories = new Stories();
    const list = new RecyclerView({ id: 'list' });
    list.setLayoutManager(new LinearLayoutManager(this));
    list.setAdapter(stories);
    this.setContentView(list);
    // The database answers a second later.
    new Handler().postDelayed(() => {
      stories.titles = Array.from({ length: 100 }, (_, n) => `Story ${n}`);
      stories.notifyDataSetChanged();
    }, 1000);
  }
}

class Stories extends RecyclerView.Adapter {
  titles: string[] = [];

  getItemCount() {
    return this.titles.length;
  }

  onCreateViewHolder() {
    return new RecyclerView.ViewHolder(new TextView());
  }

  onBindViewHolder({ itemView }: RecyclerView.ViewHolder, position: number) {
    (itemView as TextView).setText(this.titles[position]);
  }
}

export const app = { activities: [{ class: News }] };
const phone = new Device();
phone.install(app);
phone.launch(News);
phone.advance(1000);
phone.scroll('list', 40);
phone.rotate(90);
phone.advance(1000);
expect(phone.text('list')).toBe('Story 40');
