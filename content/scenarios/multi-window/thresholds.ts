import { Device, expect } from 'android';
import { Browser } from './browser.ts';

const tablet = new Device({ model: 'tablet' });
tablet.install({
  activities: [Browser],
  resources: { values: { panes: 1 }, 'values-w600dp': { panes: 2 } },
});
tablet.launch(Browser);
tablet.freeform({ widthDp: 520, heightDp: 400 });

function recreatedAt(widthDp: number): boolean {
  tablet.freeform({ widthDp, heightDp: 400 });
  const recreated = tablet.callbacks(Browser).includes('onDestroy');
  console.log(`${widthDp} dp: ${recreated ? 'recreated' : 'kept'}`);
  return recreated;
}

expect([560, 599, 600].map(recreatedAt)).toEqual([false, false, true]);
