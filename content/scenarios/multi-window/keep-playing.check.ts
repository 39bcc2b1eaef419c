import { Device, expect } from 'android';
import { app, Cinema } from './keep-playing.ts';

const phone = new Device();
phone.install(app);

function check(state: string, en: string, chinese: string): void {
  expect(phone.crash, {
    en: `A crash ${en}`,
    'zh-cn': `${chinese}的崩溃`,
  }).toBeNull();
  const film = phone.onActivity(Cinema, (it) => it.film.getText());
  expect(film, { en: `The film ${en}`, 'zh-cn': `${chinese}影片的状态` }).toBe(
    state,
  );
}

phone.launch(Cinema);
check('Playing', 'on opening', '打开时');
phone.home();
expect(
  phone.onActivity(Cinema, (it) => it.isInPictureInPictureMode()),
  {
    en: 'Picture-in-picture after Home',
    'zh-cn': '按主屏幕键后是否进入画中画',
  },
).toBe(true);
check('Playing', 'in the small window', '在小窗里时');
phone.screenOff();
check('Stopped', 'with the screen off', '熄屏时');
phone.screenOn();
check('Playing', 'with the screen on again', '再次亮屏时');
phone.closePictureInPicture();
check('Stopped', 'after the small window is closed', '关闭小窗后');
