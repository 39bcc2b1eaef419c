import { expect } from 'android';
import { app } from './not-serializable.ts';
import { killAndReturn, noCrash, start } from './steps.ts';

const phone = start(app);
phone.tap('next');
phone.home();
noCrash(phone);
phone.launch(app.activities[0].class);
phone.tap('next');
expect(phone.text('next'), {
  en: 'The count after Home and another answer',
  'zh-cn': '按 Home 返回后再答一题的计数',
}).toBe('2 answered');

killAndReturn(phone, app);
expect(phone.text('next'), {
  en: 'The count after the process was killed',
  'zh-cn': '进程被杀后的计数',
}).toBe('2 answered');
