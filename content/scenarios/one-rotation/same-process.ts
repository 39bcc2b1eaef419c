import { Application, Device, expect } from 'android';
import { Player } from './player.ts';

class VideoApp extends Application {}

const phone = new Device();
phone.install({ application: VideoApp, activities: [{ class: Player }] });
phone.launch(Player);
const before = phone.onActivity(Player, (player) => player);
const app = phone.onActivity(Player, (player) => player.getApplication());

phone.rotate(90);
phone.onActivity(Player, (after) => {
  console.log('Same activity?', after === before);
  console.log('Same Application?', after.getApplication() === app);
  expect(after === before).toBe(false);
  expect(after.getApplication() === app).toBe(true);
});
