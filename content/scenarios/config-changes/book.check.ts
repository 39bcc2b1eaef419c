import { Device, expect } from 'android';
import { app, Book } from './book.ts';

const phone = new Device();
phone.install(app);
phone.launch(Book);

function expectLabel(text: string, en: string, zh: string): void {
  expect(phone.crash, { en: 'A crash', 'zh-cn': '崩溃' }).toBeNull();
  expect(phone.text('label'), { en, 'zh-cn': zh }).toBe(text);
}

phone.tap('next');
phone.rotate(90);
expect(phone.callbacks(Book), {
  en: 'The callbacks of a rotation',
  'zh-cn': '旋转时的回调',
}).not.toContain('onDestroy');
expectLabel(
  'Page 2, two columns',
  'The label after a rotation',
  '旋转后的文字',
);

phone.rotate(0);
expectLabel(
  'Page 2, one column',
  'The label after rotating back',
  '转回来后的文字',
);

phone.setNightMode(true);
expectLabel(
  'Page 2, one column',
  'The label in dark mode',
  '切换深色模式后的文字',
);

phone.tap('next');
phone.home();
phone.killProcess();
phone.launch(Book);
expectLabel(
  'Page 3, one column',
  'The label after the process is killed',
  '进程被杀后的文字',
);
