import { expect } from 'android';
import { start } from './steps.ts';
import { app } from './still-relaunched.ts';

const phone = start(app);
phone.rotate(90);
expect(phone.callbacks(app.activities[0].class), {
  en: 'The callbacks of a rotation',
  'zh-cn': '旋转时的回调',
}).toEqual(['onConfigurationChanged']);
expect(Object.keys(app.resources), {
  en: 'The resource folders',
  'zh-cn': '资源目录',
}).toContain('values-w600dp');
