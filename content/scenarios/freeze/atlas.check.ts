import { Device, expect } from 'android';
import { app } from './atlas.ts';

const CITIES = 'Lagos, Lima, Lhasa';
const phone = new Device({ api: 29 });

function longestFreeze(): number {
  const freezes = phone
    .logcat()
    .matchAll(/Screen frozen for \+(?:(\d+)s)?(\d+)ms/g);
  return Math.max(
    ...[...freezes].map(([, s = '0', ms]) => Number(s) * 1000 + Number(ms)),
  );
}

phone.install(app);
phone.launch(app.activities[0].class);
phone.rotate(90);
expect(phone.crash, {
  en: 'A crash on opening or turning',
  'zh-cn': '打开或旋转时的崩溃',
}).toBeNull();
expect(longestFreeze(), {
  en: 'The freeze for a turn, in ms',
  'zh-cn': '旋转时的冻屏时长（毫秒）',
}).toBeLessThan(500);
expect(phone.text('cities'), {
  en: 'The cities after a turn',
  'zh-cn': '旋转后的城市列表',
}).toBe(CITIES);

phone.setNightMode(true);
expect(longestFreeze(), {
  en: 'The freeze for night mode, in ms',
  'zh-cn': '切换夜间模式时的冻屏时长（毫秒）',
}).toBeLessThan(500);
expect(phone.text('cities'), {
  en: 'The cities in night mode',
  'zh-cn': '夜间模式下的城市列表',
}).toBe(CITIES);
