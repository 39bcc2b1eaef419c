// evidence: model-labelled; source: androidx/androidx DisposableSaveableStateRegistry.android.kt
// Of two ComposeViews with no id, only the first is saved.
import { expect, LinearLayout } from 'android';
import { ComposeView, rememberSaveable } from 'compose';
import { launch } from './host.ts';

const arrays = [];
const { recreate } = launch((activity) => {
  const children = [0, 1].map((index) => {
    const view = new ComposeView(activity);
    view.setContent(() => {
      arrays[index] = rememberSaveable(() => [0]);
    });
    return view;
  });
  activity.setContentView(new LinearLayout({ children }));
});
for (const array of arrays) array[0] = 1;
recreate();
expect(arrays).toEqual([[1], [0]]);
