import { Device, expect } from 'android';
import { app, Player } from './pip-recreated.ts';

// A real app's libraries bring resources for sizes that the app itself never mentions.
const resources = { values: { gap: 8 }, 'values-sw360dp': { gap: 12 } };
const phone = new Device();
phone.install({ ...app, resources });
phone.launch(Player);
phone.tap('film');

function check(small: boolean, en: string, chinese: string): void {
  const recreated = phone.callbacks(Player).includes('onDestroy');
  expect(phone.crash, {
    en: `A crash on ${en}`,
    'zh-cn': `${chinese}时的崩溃`,
  }).toBeNull();
  expect(
    phone.onActivity(Player, (it) => it.isInPictureInPictureMode()),
    {
      en: `Picture-in-picture after ${en}`,
      'zh-cn': `${chinese}后是否处于画中画`,
    },
  ).toBe(small);
  expect(recreated, {
    en: `Whether ${en} recreated it, with a library’s values-sw360dp folder`,
    'zh-cn': `依赖库带有 values-sw360dp 目录时，${chinese}是否引起重建`,
  }).toBe(false);
}

phone.home();
check(true, 'pressing Home', '按主屏幕键');
phone.launch(Player);
check(false, 'expanding the window', '放大窗口');
