import { expect, test } from 'vitest';
import { WindowManager } from '../../index.ts';
import { A, B, HANDLES_TURNS, lastEvents, running, start } from '../../scenario/test-support.ts';

const { FLAG_FULLSCREEN, ROTATION_ANIMATION_CROSSFADE } = WindowManager.LayoutParams;
const played = (device) =>
  lastEvents(device).find(({ state }) => state.display.cover).state.display.cover.rotationAnimation;

test.each([
  [10, FLAG_FULLSCREEN, 'rotate'],
  [18, FLAG_FULLSCREEN, 'crossfade'],
  [29, 0, 'rotate'],
  [34, 0, 'crossfade'],
])('on API %i a window with flags %i that asks for a cross-fade gets: %s', (api, flags, animation) => {
  const phone = running(api, { activities: [{ class: A, configChanges: HANDLES_TURNS }] });
  phone.onActivity(A, (it) => {
    const attributes = it.getWindow().getAttributes();
    attributes.rotationAnimation = ROTATION_ANIMATION_CROSSFADE;
    it.getWindow().setAttributes(attributes);
    it.getWindow().addFlags(flags);
  });
  phone.rotate(90);
  expect(played(phone)).toBe(animation);
});

test.each([
  [22, 'phone', 'rotate'],
  [29, 'phone', 'seamless'],
  [29, 'tablet', 'crossfade'],
  [34, 'tablet', 'rotate'],
])('on API %i a %s whose manifest asks for seamless gets: %s', (api, model, animation) => {
  const device = running(api, { activities: [{ class: A, rotationAnimation: 'seamless' }] }, model);
  device.rotate(90);
  expect(played(device)).toBe(animation);
});

test.each([
  [29, 1, 'rotate'],
  [34, 0, 'seamless'],
  [37, 0, 'seamless'],
])(
  'on API %i a landscape activity is created while the display is at rotation %i',
  (api, rotation, animation) => {
    const phone = running(api, { activities: [A, { class: B, screenOrientation: 'landscape' }] });
    start(phone, A, B);
    const created = lastEvents(phone).filter(({ topic }) => topic === 'Activity.onCreate');
    expect(created.map(({ state }) => state.display.picture.rotation)).toEqual([rotation]);
    expect([phone.rotation, played(phone)]).toEqual([90, animation]);
  },
);
