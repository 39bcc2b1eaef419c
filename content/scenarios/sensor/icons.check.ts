import { expect } from 'android';
import { nextFacing } from './icons.ts';

function check(facing: number, angle: number, expected: number): void {
  expect(nextFacing(facing, angle), {
    en: `Icons that were at ${facing}°, with the phone at ${angle}°`,
    'zh-cn': `图标原先朝向 ${facing}°、手机转到 ${angle}° 时的朝向`,
  }).toBe(expected);
}

for (const facing of [0, 90, 180, 270]) {
  const turned = (by: number): number => (facing + by + 360) % 360;
  for (const by of [0, 50, -50, 59, -59, 10, -10]) {
    check(facing, turned(by), facing);
  }
  check(facing, turned(61), turned(90));
  check(facing, turned(-61), turned(-90));
  check(facing, turned(180), turned(180));
}
expect(nextFacing(90, -1), {
  en: 'Icons that were at 90°, with the phone lying flat',
  'zh-cn': '图标原先朝向 90°、手机平放时的朝向',
}).toBe(90);
