// evidence: model-labelled; source: API 34 android/view/View.java dispatchAttachedToWindow, dispatchDetachedFromWindow
// A listener hears after the view itself, and a relaunch detaches the old view before it attaches the new.
import { Activity, expect, TextView } from 'android';
import { log, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class Label extends TextView {}
watch(Label, ['onAttachedToWindow', 'onDetachedFromWindow']);
class A extends Activity {
  onCreate(state) {
    super.onCreate(state);
    const label = new Label();
    label.addOnAttachStateChangeListener({
      onViewAttachedToWindow: () => log.push('attached'),
      onViewDetachedFromWindow: () => log.push('detached'),
    });
    this.setContentView(label);
  }
}
const phone = new TestPhone(34, [A]);
phone.launch(A);
phone.rotate(90);
expect(log).toEqual(
  words(
    'Label.onAttachedToWindow attached Label.onDetachedFromWindow detached Label.onAttachedToWindow attached',
  ),
);
