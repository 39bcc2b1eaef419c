import { Device, expect } from 'android';
import { app } from './full-screen.ts';

const phone = new Device();
phone.install(app);
phone.launch(app.activities[0].class);

function check(degrees: number, en: string, chinese: string): void {
  expect(phone.crash, { en: 'A crash', 'zh-cn': '崩溃' }).toBeNull();
  expect(phone.rotation, {
    en: `The rotation ${en}`,
    'zh-cn': `${chinese}的屏幕角度`,
  }).toBe(degrees);
}

phone.tap('enter');
check(90, 'in full screen, held upright', '全屏且竖着拿时');
phone.rotate(270);
check(270, 'in full screen, left edge up', '全屏且左侧朝上时');
phone.rotate(0);
phone.tap('leave');
check(0, 'after leaving, held upright', '退出全屏且竖着拿时');
phone.rotate(90);
check(90, 'after leaving and rotating', '退出全屏再转动手机后');

phone.rotate(0);
phone.setAutoRotate(false);
phone.rotate(90);
check(0, 'after leaving, with auto-rotate off', '退出全屏且关闭自动旋转时');
phone.tap('enter');
phone.rotate(270);
check(270, 'in full screen, with auto-rotate off', '全屏且关闭自动旋转时');
