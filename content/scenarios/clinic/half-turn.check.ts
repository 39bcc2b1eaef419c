import { expect } from 'android';
import { app } from './half-turn.ts';
import { noCrash, start } from './steps.ts';

const phone = start(app);
for (const degrees of [90, 270, 90, 0] as const) {
  phone.rotate(degrees);
  noCrash(phone);
  expect(phone.text('rotation'), {
    en: 'The preview’s rotation',
    'zh-cn': '预览画面的角度',
  }).toBe(`${degrees}°`);
}
