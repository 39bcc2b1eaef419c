import type { Text } from '../../common/text.ts';

export const messages = {
  apiLevel: { en: 'API level', 'zh-cn': 'API 级别' },
  rotation: { en: 'rotation (in quarter turns)', 'zh-cn': '旋转方向（以 90 度为单位）' },
  notOptions: (given: string): Text => ({
    en: `new WindowOrientationListener takes options such as { api: 34 }, but got ${given}.`,
    'zh-cn': `new WindowOrientationListener 需要形如 { api: 34 } 的选项，但收到的是 ${given}。`,
  }),
  notSample: (given: string): Text => ({
    en: `onSensorChanged needs four finite numbers (the time in ms, then x, y and z in m/s²), but got ${given}.`,
    'zh-cn': `onSensorChanged 需要四个有限的数字（以毫秒计的时间，以及以 m/s² 计的 x、y、z），但收到的是 ${given}。`,
  }),
};
