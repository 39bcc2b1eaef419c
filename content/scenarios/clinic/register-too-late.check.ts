import { expect } from 'android';
import { app } from './register-too-late.ts';
import { killAndReturn, noCrash, start } from './steps.ts';

const phone = start(app);
phone.tap('photo');
noCrash(phone);
killAndReturn(phone, app);
phone.tap('cat');
noCrash(phone);
expect(phone.text('photo'), {
  en: 'The photo, picked after the process was killed',
  'zh-cn': '进程被杀之后选的照片',
}).toBe('Cat');
