import { expect } from 'android';
import { noCrash, start } from './steps.ts';
import { app } from './wrong-lifecycle-owner.ts';

const phone = start(app);
for (let trip = 0; trip < 2; trip++) {
  phone.tap('open');
  phone.back();
  noCrash(phone);
}
phone.tap('fetch');
expect(phone.text('unread'), {
  en: 'The count after coming back',
  'zh-cn': '返回后的未读数',
}).toBe('1 unread');
expect(phone.logcat().split('Showing 1').length - 1, {
  en: 'How many observers heard of one change',
  'zh-cn': '收到同一次变化的观察者个数',
}).toBe(1);
