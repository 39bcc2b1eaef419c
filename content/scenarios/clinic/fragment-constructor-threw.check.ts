import { expect } from 'android';
import { app } from './fragment-constructor-threw.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
killAndReturn(phone, app);
expect(phone.text('name'), {
  en: 'The name after process death',
  'zh-cn': '进程被杀后的名字',
}).toBe('Guest 42');
