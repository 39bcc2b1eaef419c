import { Device, expect, Intent } from 'android';
import { app, Chat } from './wrong-chat.ts';

const phone = new Device();
phone.install(app);
for (const friend of ['Cy', 'Di'])
  phone.startActivity(new Intent(null, Chat).putExtra('friend', friend));
expect(phone.text('friend'), {
  en: 'The chat after a second notification',
  'zh-cn': '点击第二条通知后的聊天对象',
}).toBe('Di');

phone.rotate(90);
expect(phone.text('friend'), {
  en: 'The chat after a rotation',
  'zh-cn': '旋转后的聊天对象',
}).toBe('Di');

phone.home();
phone.killProcess();
phone.openFromRecents();
expect(phone.text('friend'), {
  en: 'The chat after process death',
  'zh-cn': '进程被杀后的聊天对象',
}).toBe('Di');
