import { expect } from 'android';
import { app } from './fragment-not-attached.ts';
import { noCrash, start } from './steps.ts';

const phone = start(app);
phone.rotate(90);
phone.advance(5000);
noCrash(phone);
expect(phone.text('forecast'), {
  en: 'The forecast after a rotation',
  'zh-cn': '旋转后的天气',
}).toBe('Sunny');
