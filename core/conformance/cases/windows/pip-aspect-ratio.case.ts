// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testChangeAspectRationWhenInPipMode, #testEnterPipExtremeAspectRatioMax
// The window takes the ratio that is asked for, also later, and a ratio beyond 2.39 is refused.
import { Activity, Device, expect, PictureInPictureParams, Rational } from 'android';
import { thrown } from '../fragment-driver.ts';
import { configOf, isPinned, SIZES } from '../window-driver.ts';

class Pip extends Activity {}
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
const shaped = (width, height) =>
  new PictureInPictureParams.Builder().setAspectRatio(new Rational(width, height)).build();
const ratio = () => configOf(phone, Pip).screenWidthDp / configOf(phone, Pip).screenHeightDp;
phone.launch(Pip);
const refusal = phone.onActivity(Pip, (a) => thrown(() => a.enterPictureInPictureMode(shaped(240, 100))));
expect(refusal).toContain('Aspect ratio is too extreme');
expect(isPinned(phone, Pip)).toBe(false);
phone.onActivity(Pip, (a) => a.enterPictureInPictureMode(shaped(2, 1)));
expect(ratio()).toBe(2);
phone.onActivity(Pip, (a) => a.setPictureInPictureParams(shaped(1, 2)));
expect(ratio()).toBe(0.5);
