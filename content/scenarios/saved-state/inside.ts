import { type Bundle, Device, expect } from 'android';
import { Form } from './views.ts';

const ids: unknown[] = [];

class Peek extends Form {
  onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    const window = out.getBundle('android:viewHierarchyState');
    const states = window?.getSparseParcelableArray('android:views');
    for (let i = 0; states && i < states.size(); i++) ids.push(states.keyAt(i));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Peek }] });
phone.launch(Peek);
phone.home();
console.log(ids.join(', '));
expect(ids).toEqual(['android:id/content', 'name', 'label', 'frozen']);
