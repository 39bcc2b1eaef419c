import { expect } from 'android';
import { app } from './rotate-twice.ts';
import { noCrash, start } from './steps.ts';

for (const rotations of [2, 1, 0]) {
  const phone = start(app);
  phone.tap('sort');
  phone.tap('open');
  for (const degrees of ([90, 0] as const).slice(0, rotations)) {
    phone.rotate(degrees);
    noCrash(phone);
  }
  phone.back();
  noCrash(phone);
  expect(phone.text('sort'), {
    en: `The order after Back, with the screen rotated ${['not at all', 'once', 'twice'][rotations]}`,
    'zh-cn': `旋转 ${rotations} 次再返回后的排序方式`,
  }).toBe('By year');
}
