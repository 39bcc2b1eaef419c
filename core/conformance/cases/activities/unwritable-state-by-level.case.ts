// evidence: model-labelled; source: API 31, 32 and 33 Parcel.writeSerializable
import { Activity, expect } from 'android';
import { launched } from '../androidx/support.ts';

class Main extends Activity {
  onSaveInstanceState(out) {
    super.onSaveInstanceState(out);
    out.putSerializable('draft', { owner: this });
  }
}
const names = [29, 34].map((api) => {
  const phone = launched([Main], { api });
  phone.home();
  return phone.crash.name;
});
expect(names).toEqual(['RuntimeException', 'BadParcelableException']);
