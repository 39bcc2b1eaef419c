// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable ActivityRecreationTest.kt#valueStoredInTwoViewsBothRestored
// Each ComposeView saves under its own id.
import { expect, LinearLayout } from 'android';
import { ComposeView, rememberSaveable } from 'compose';
import { launch } from './host.ts';

const arrays = {};
const { recreate } = launch((activity) => {
  const children = ['first', 'second'].map((id) => {
    const view = new ComposeView({ id });
    view.setContent(() => {
      arrays[id] = rememberSaveable(() => [0]);
    });
    return view;
  });
  activity.setContentView(new LinearLayout({ children }));
});
arrays.first[0] = 1;
arrays.second[0] = 2;
recreate();
expect(arrays).toEqual({ first: [1], second: [2] });
