import { Device, expect } from 'android';
import { app } from './upload.ts';

type PhotoApp = InstanceType<typeof app.application>;

const Progress = app.activities[0].class;
const phone = new Device();
phone.install(app);
phone.launch(Progress);
const photos = phone.onActivity(Progress, (progress) =>
  progress.getApplication<PhotoApp>(),
);

phone.rotate(90);
expect(phone.crash, {
  en: 'A crash on rotation',
  'zh-cn': '旋转时的崩溃',
}).toBeNull();
expect(photos.upload, {
  en: 'The upload after a rotation',
  'zh-cn': '旋转后的上传状态',
}).toBe('running');

phone.setNightMode(true);
expect(photos.upload, {
  en: 'The upload in dark mode',
  'zh-cn': '切换深色模式后的上传状态',
}).toBe('running');

phone.setDontKeepActivities(true);
phone.home();
expect(photos.upload, {
  en: 'The upload after Home, with “Don’t keep activities” on',
  'zh-cn': '开启“不保留活动”并回到主屏幕后的上传状态',
}).toBe('running');

phone.launch(Progress);
phone.onActivity(Progress, (progress) => progress.finish());
expect(photos.upload, {
  en: 'The upload after the screen is closed',
  'zh-cn': '关闭页面后的上传状态',
}).toBe('cancelled');
