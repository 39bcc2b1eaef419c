import type { Text } from '@core/common/text.ts';
import type { Problem } from './access.ts';

export const strings = {
  useTilt: { en: 'Use device tilt', 'zh-cn': '使用设备倾斜' },
  waiting: { en: 'Waiting for the sensor…', 'zh-cn': '正在等待传感器…' },
  on: {
    en: 'Hold your device up and turn it. It is easiest with its own auto-rotate off.',
    'zh-cn': '把设备竖起来转一转。关掉它自己的自动旋转，看起来最清楚。',
  },
  byHand: { en: 'The on-screen controls still work.', 'zh-cn': '屏幕上的控件仍然可用。' },
  scan: { en: 'Scan this to carry on with a phone.', 'zh-cn': '用手机扫码，接着看这一页。' },
  code: { en: 'QR code of this page', 'zh-cn': '本页的二维码' },
  howToReach: {
    en: 'To try it on a phone on the same network, serve the book with this command, which prints a QR code:',
    'zh-cn': '想用同一网络里的手机试试，请用这条命令启动本书，它会打印一个二维码：',
  },
  newTab: { en: 'Open this page in its own tab', 'zh-cn': '在新标签页中打开本页' },
};

export const PROBLEMS: Readonly<Record<Problem, Text>> = {
  insecure: {
    en: 'This page is not secure: browsers share motion sensors only over HTTPS.',
    'zh-cn': '本页不是安全连接：浏览器只在 HTTPS 下提供运动传感器。',
  },
  blocked: {
    en: 'Motion sensors are blocked by the site or frame that shows this page.',
    'zh-cn': '显示本页的网站或框架屏蔽了运动传感器。',
  },
  denied: {
    en: 'Permission to use motion sensors was denied. Allow it in the site’s settings, or restart the browser to be asked again.',
    'zh-cn': '使用运动传感器的权限被拒绝。请在网站设置中允许，或重启浏览器以便再次询问。',
  },
  absent: { en: 'No tilt sensor was found on this device.', 'zh-cn': '这台设备上没有找到倾斜传感器。' },
};
