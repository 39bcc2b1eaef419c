// evidence: model-labelled; source: API 34 android/window/WindowMetricsController.java getWindowMetricsInternal, and android/view/DisplayInfo.java getMetricsWithSize
// An activity's metrics are its window's. Only the maximum metrics stay the display's.
import { Activity, Device, expect } from 'android';

class A extends Activity {}
const tablet = new Device({ api: 34, model: 'tablet' });
tablet.install({ activities: [A] });
tablet.launch(A);
const measure = () =>
  tablet.onActivity(A, (it) => {
    const { widthPixels, heightPixels, density } = it.getResources().getDisplayMetrics();
    const inDp = (rect) => [rect.width() / density, rect.height() / density];
    return {
      app: [widthPixels / density, heightPixels / density],
      current: inDp(it.getWindowManager().getCurrentWindowMetrics().getBounds()),
      maximum: inDp(it.getWindowManager().getMaximumWindowMetrics().getBounds()),
    };
  });

const full = measure();
expect(full.current).toEqual(full.maximum);
// The navigation bar is part of the window, but not of the app's area.
expect(full.app[1]).toBeLessThan(full.current[1]);
tablet.freeform({ widthDp: 400, heightDp: 600 });
expect(measure()).toEqual({ app: [400, 600], current: [400, 600], maximum: full.maximum });
