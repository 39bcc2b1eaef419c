import { expect, test } from 'vitest';
import { aospUrl } from './aosp.ts';

test.each([
  [10, 'WindowManagerService', 'android-2.3.7_r1/services/java/com/android/server'],
  [10, 'WindowOrientationListener', 'android-2.3.7_r1/core/java/android/view'],
  [18, 'ActivityStack', 'android-4.3_r1/services/java/com/android/server/am'],
  [22, 'ActivityStack', 'android-5.1.1_r1/services/core/java/com/android/server/am'],
  [22, 'PhoneWindow', 'android-5.1.1_r1/policy/src/com/android/internal/policy/impl'],
  [29, 'PhoneWindow', 'android-10.0.0_r1/core/java/com/android/internal/policy'],
  [34, 'ActivityRecord', 'android-14.0.0_r1/services/core/java/com/android/server/wm'],
] as const)('on %i, %s is in %s', (api, className, folder) => {
  expect(aospUrl(api, `${className}.method`)).toContain(`/+/refs/tags/${folder}/${className}.java#`);
});

test('a link that would be dead is refused', () => {
  expect(() => aospUrl(34, 'ActivityStack.a')).toThrow('no ActivityStack.java at level 34');
  expect(() => aospUrl(37, 'Activity.a')).toThrow('no AOSP release tag');
  expect(() => aospUrl(34, 'Activty.a')).toThrow('Activty is not in');
});
