import { Activity, type AppSpec, Device, expect, SystemClock } from 'android';
import { app } from './atlas.ts';

type Change = (phone: Device) => void;

const CITIES = 'Lagos, Lima, Lhasa';

function open(spec: AppSpec, screen: typeof Activity): Device {
  const phone = new Device();
  phone.install(spec);
  phone.launch(screen);
  return phone;
}

function timeOf(
  change: Change,
  phone: Device,
  screen: typeof Activity,
): number {
  const now = (): number =>
    phone.onActivity(screen, () => SystemClock.uptimeMillis());
  const start = now();
  change(phone);
  expect(phone.crash, { en: 'A crash', 'zh-cn': '崩溃' }).toBeNull();
  return now() - start;
}

class Empty extends Activity {}

const Atlas = app.activities[0].class;
const atlas = open(app, Atlas);
expect(atlas.crash, {
  en: 'A crash on opening',
  'zh-cn': '打开时的崩溃',
}).toBeNull();
const empty = open({ activities: [Empty] }, Empty);

// The sensor and the animation take as long for an empty screen, so the difference is the atlas's doing.
function delayOf(change: Change): number {
  return Math.round(
    timeOf(change, atlas, Atlas) - timeOf(change, empty, Empty),
  );
}

expect(
  delayOf((phone) => phone.rotate(90)),
  {
    en: 'The wait for the cities after a rotation, in ms',
    'zh-cn': '横竖屏切换后等待城市列表的时长（毫秒）',
  },
).toBeLessThan(500);
expect(atlas.text('cities'), {
  en: 'The cities after a rotation',
  'zh-cn': '横竖屏切换后的城市列表',
}).toBe(CITIES);

expect(
  delayOf((phone) => phone.setNightMode(true)),
  {
    en: 'The wait for the cities in dark mode, in ms',
    'zh-cn': '切换深色模式后等待城市列表的时长（毫秒）',
  },
).toBeLessThan(500);
expect(atlas.text('cities'), {
  en: 'The cities in dark mode',
  'zh-cn': '深色模式下的城市列表',
}).toBe(CITIES);
