import { type Bundle, Device, expect } from 'android';
import { Counter, phone } from '../../scenarios/saved-state/counter.ts';

expect(phone.text('label')).toBe('0');

// The fix that the chapter asks the reader to type.
class Fixed extends Counter {
  onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('count', this.count);
  }
}

const fixed = new Device();
fixed.install({ activities: [{ class: Fixed }] });
fixed.launch(Fixed);
fixed.tap('add');
fixed.rotate(90);
expect(fixed.text('label')).toBe('1');
expect(fixed.callbacks(Fixed).slice(-4)).toEqual([
  'onCreate',
  'onStart',
  'onRestoreInstanceState',
  'onResume',
]);
