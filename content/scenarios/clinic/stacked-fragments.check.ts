import { expect } from 'android';
import { app } from './stacked-fragments.ts';
import { killAndReturn, shows, start } from './steps.ts';

const phone = start(app);
phone.type('query', 'boots');
phone.rotate(90);
killAndReturn(phone, app);
expect(shows(phone, { id: 'query', index: 1 }), {
  en: 'Whether there is a second search field',
  'zh-cn': '是否出现了第二个搜索框',
}).toBe(false);
expect(phone.text('query'), { en: 'The search field', 'zh-cn': '搜索框' }).toBe(
  'boots',
);
