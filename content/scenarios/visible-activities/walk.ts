import { Activity, Device, expect, Intent } from 'android';

export class Albums extends Activity {}
class Photo extends Activity {}
class Share extends Activity {}

export const phone = new Device();
phone.install({
  activities: [Albums, Photo, { class: Share, translucent: true }],
});
phone.launch(Albums);
phone.onActivity(Albums, (it) => it.startActivity(new Intent(it, Photo)));
phone.onActivity(Photo, (it) => it.startActivity(new Intent(it, Share)));

phone.rotate(90);
expect(phone.callbacks(Share)).toContain('onDestroy');
expect(phone.callbacks(Photo)).toContain('onDestroy');
expect(phone.callbacks(Albums)).toEqual([]);
