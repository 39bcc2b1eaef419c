import { Device, expect } from 'android';
import { app } from './camera.ts';

type CameraApp = InstanceType<typeof app.application>;

const [Preview, Scanner] = app.activities.map((activity) => activity.class);
const phone = new Device();
const holder = (): string =>
  phone.onActivity(
    Preview,
    (activity) =>
      activity.getApplication<CameraApp>().holder?.constructor.name ?? 'nobody',
  );

phone.install(app);
phone.launch(Preview);
phone.tap('scan');
expect(phone.crash, {
  en: 'A crash on opening the scanner',
  'zh-cn': '打开扫码页时的崩溃',
}).toBeNull();
expect(holder(), {
  en: 'Who has the camera in the scanner',
  'zh-cn': '扫码页打开时相机的持有者',
}).toBe(Scanner.name);

phone.back();
expect(phone.crash, {
  en: 'A crash on Back',
  'zh-cn': '按返回键时的崩溃',
}).toBeNull();
expect(holder(), {
  en: 'Who has the camera after Back',
  'zh-cn': '返回后相机的持有者',
}).toBe(Preview.name);

phone.home({ settle: false });
phone.advance(5, { settle: false });
phone.launch(Preview);
expect(phone.crash, {
  en: 'A crash on a quick return',
  'zh-cn': '快速返回时的崩溃',
}).toBeNull();
expect(holder(), {
  en: 'Who has the camera after leaving and returning at once',
  'zh-cn': '离开后立刻返回时相机的持有者',
}).toBe(Preview.name);

phone.home();
expect(holder(), {
  en: 'Who has the camera after Home',
  'zh-cn': '回到主屏幕后相机的持有者',
}).toBe('nobody');
