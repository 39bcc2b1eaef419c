import { expect } from 'android';
import { noCrash, shows, start } from '../clinic/steps.ts';
import { app, leaveAndReturn } from './reproduce.ts';

const phone = start(app);
phone.tap('buy');
expect(phone.text('total'), {
  en: 'The Pay screen before leaving',
  'zh-cn': '离开之前的支付页',
}).toBe('Items to pay for: 1');

leaveAndReturn(phone);
noCrash(phone);
expect(shows(phone, 'total'), {
  en: 'Whether the user is back on the Pay screen',
  'zh-cn': '用户是否回到了支付页',
}).toBe(true);
expect(phone.text('total'), {
  en: 'The Pay screen on coming back',
  'zh-cn': '回来之后的支付页',
}).toBe('Items to pay for: 0');
