import { fact } from '../fact.ts';

export const SENSOR_FACTS = {
  sensorFiltersVector: fact(
    'WindowOrientationListener.onSensorChanged',
    {
      en: 'The sensor listener smooths the acceleration vector and waits for it to settle, instead of smoothing angles and acting at once',
      'zh-cn': '传感器监听器平滑加速度向量并等待其稳定，而不是平滑角度后立即行动',
    },
    (api) => api >= 14,
    { unsettled: 14 },
  ),
  sensorPeriod: fact(
    'WindowOrientationListener.enable',
    { en: 'Milliseconds between accelerometer samples', 'zh-cn': '加速度计的采样间隔（毫秒）' },
    (api) => (api >= 14 ? 66 : 200),
    { unsettled: 14 },
  ),
  sensorMaxTilt: fact(
    'WindowOrientationListener.onSensorChanged',
    { en: 'Degrees of tilt at which the device counts as flat', 'zh-cn': '设备被视为平放的倾角（度）' },
    (api) => (api >= 23 ? 80 : 75),
  ),
  sensorTiltHistory: fact(
    'WindowOrientationListener.addTiltHistoryEntryLocked',
    { en: 'How many tilt readings the sensor listener remembers', 'zh-cn': '传感器监听器记住的倾角读数个数' },
    (api) => (api >= 23 ? 199 : api >= 16 ? 39 : api >= 14 ? 20 : 0),
    { unsettled: 14 },
  ),
  sensorIgnoresOverhead: fact(
    'WindowOrientationListener.onSensorChanged',
    {
      en: 'Once held overhead, the device is ignored until it is nearly upright again',
      'zh-cn': '设备举过头顶后，要回到接近竖直才会重新判定方向',
    },
    (api) => api >= 21,
  ),
  sensorRunsWhileLocked: fact(
    'DisplayRotation.needSensorRunning',
    {
      en: 'The sensor stays on with auto-rotate off, so that a rotate button can be offered',
      'zh-cn': '关闭自动旋转后传感器仍然开启，以便显示旋转建议按钮',
    },
    (api) => api >= 28,
  ),
  policyRefusesUpsideDown: fact(
    'DisplayRotation.rotationForOrientation',
    {
      en: 'The rotation policy, not the sensor listener, decides whether upside down is allowed',
      'zh-cn': '由旋转策略而不是传感器监听器决定是否允许倒置',
    },
    (api) => api >= 14,
    { unsettled: 14 },
  ),
  keepsUserRotation: fact(
    'DisplayRotation.rotationForOrientation',
    {
      en: 'With auto-rotate off the display keeps the rotation that the user locked, instead of returning to 0',
      'zh-cn': '关闭自动旋转后屏幕保持用户锁定的方向，而不是回到 0 度',
    },
    (api) => api >= 14,
    { unsettled: 14 },
  ),
  userRotationFlipsFixedOrientation: fact(
    'DisplayRotation.rotationForOrientation',
    {
      en: 'The rotation that the user locked can flip a fixed portrait or landscape activity by 180°',
      'zh-cn': '用户锁定的方向可以让固定竖屏或横屏的 Activity 翻转 180°',
    },
    (api) => api >= 14 && api < 30,
    { unsettled: 14 },
  ),
  tabletPortraitDegrees: fact(
    'DisplayRotation.configure',
    {
      en: 'The rotation, in degrees, that a naturally landscape device uses for portrait',
      'zh-cn': '自然方向为横屏的设备显示竖屏时使用的旋转角度',
    },
    (api) => (api >= 14 ? 270 : 90),
    { unsettled: 14 },
  ),
};
