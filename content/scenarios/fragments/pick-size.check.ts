import { expect } from 'android';
import { killAndReturn, noCrash, start } from '../clinic/steps.ts';
import { app } from './pick-size.ts';

const rotated = start(app);
rotated.tap('size');
rotated.rotate(90);
noCrash(rotated);
rotated.tap('large');
noCrash(rotated);
expect(rotated.text('size'), {
  en: 'The size that was picked after a rotation',
  'zh-cn': '旋转后选中的尺寸',
}).toBe('Large');

const killed = start(app);
killed.tap('size');
killAndReturn(killed, app);
killed.tap('large');
noCrash(killed);
expect(killed.text('size'), {
  en: 'The size that was picked after process death',
  'zh-cn': '进程被杀后选中的尺寸',
}).toBe('Large');
