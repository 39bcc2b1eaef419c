import { expect } from 'android';
import { app } from './singleton-unset.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
phone.tap('in');
killAndReturn(phone, app);
expect(phone.text('greeting'), {
  en: 'The greeting after the process was killed',
  'zh-cn': '进程被杀之后的问候语',
}).toBe('Hello, Ada');
