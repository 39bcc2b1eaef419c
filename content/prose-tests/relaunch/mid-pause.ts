import { Device, expect, Intent } from 'android';
import { Sheet, Slow } from '../../scenarios/relaunch/mid-pause.ts';

function draftOn(api: 10 | 22 | 29 | 34): string {
  const phone = new Device({ api });
  phone.install({
    activities: [{ class: Slow }, { class: Sheet, translucent: true }],
  });
  phone.launch(Slow);
  phone.type('draft', 'Dear Sir');
  phone.setFontScale(1.3, { delay: 100, settle: false });
  phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Sheet)));
  phone.back();
  return phone.text('draft');
}

expect(draftOn(22)).toBe('');
for (const api of [10, 29, 34] as const) expect(draftOn(api)).toBe('Dear Sir');
