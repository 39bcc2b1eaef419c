import { Device, expect } from 'android';
import { app, Game } from './lock-screen-restart.ts';

const phone = new Device();
phone.install(app);
phone.setScreenLock(true);
phone.launch(Game);
expect(phone.rotation, {
  en: 'The display’s rotation during the game',
  'zh-cn': '游戏中屏幕的旋转角度',
}).toBe(90);

const game = phone.onActivity(Game, (it) => it);
phone.screenOff();
phone.screenOn();
phone.unlock();
expect(
  phone.onActivity(Game, (it) => it === game),
  {
    en: 'Whether the same instance is running after the lock screen',
    'zh-cn': '解锁后运行的是否还是同一个实例',
  },
).toBe(true);
