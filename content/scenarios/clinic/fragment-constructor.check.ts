import { expect } from 'android';
import { app } from './fragment-constructor.ts';
import { killAndReturn, noCrash, start } from './steps.ts';

const phone = start(app);
phone.rotate(90);
noCrash(phone);
expect(phone.text('title'), {
  en: 'The title after a rotation',
  'zh-cn': '旋转后的标题',
}).toBe('Tides');

killAndReturn(phone, app);
expect(phone.text('title'), {
  en: 'The title after the process was killed',
  'zh-cn': '进程被杀后的标题',
}).toBe('Tides');
