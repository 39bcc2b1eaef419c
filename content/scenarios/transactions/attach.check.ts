import { Device, expect, Intent } from 'android';
import { app } from './attach.ts';

const [Chat, Picker] = app.activities;

for (const api of [29, 34] as const) {
  const phone = new Device({ api });
  const sent = (): number => phone.onActivity(Chat, (chat) => chat.sent);
  phone.install(app);
  phone.launch(Chat);
  phone.onActivity(Chat, (chat) =>
    chat.startActivityForResult(new Intent(chat, Picker), 1),
  );
  phone.back();
  expect(phone.crash, {
    en: `A crash on API ${api}`,
    'zh-cn': `API ${api} 上的崩溃`,
  }).toBeNull();
  expect(sent(), {
    en: `Photos sent on API ${api}`,
    'zh-cn': `API ${api} 上发出的照片数`,
  }).toBe(1);

  phone.home();
  expect(
    phone.onActivity(Chat, (chat) => chat.online),
    { en: 'Online after Home', 'zh-cn': '回到主屏幕后是否在线' },
  ).toBe(false);
  phone.launch(Chat);
  expect(sent(), {
    en: 'Photos sent after leaving and coming back',
    'zh-cn': '离开再回来后发出的照片数',
  }).toBe(1);
}
