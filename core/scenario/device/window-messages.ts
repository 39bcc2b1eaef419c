import { type Facts, firstLevelWith } from '../../android/platform/facts.ts';
import { versionOf } from '../../android/platform/levels.ts';
import type { Text } from '../../common/text.ts';

export const windowMessages = {
  aClassOrNull: {
    en: 'the class of an activity for the other half, or null for the launcher',
    'zh-cn': '另一半屏幕要打开的 Activity 类，或者用 null 表示桌面',
  },
  aFraction: { en: 'a number between 0 and 1, such as 0.6', 'zh-cn': '一个介于 0 和 1 之间的数，例如 0.6' },
  aLength: { en: 'a number of dp above 0', 'zh-cn': '一个大于 0 的 dp 数值' },
  rotationAnimation: { en: 'rotationAnimation', 'zh-cn': ' rotationAnimation' },
  cameWith: (call: string, fact: keyof Facts, api: number): Text => {
    const since = firstLevelWith(fact);
    const version = versionOf(since);
    return {
      en: `phone.${call} needs a mode that came with Android ${version} (API ${since}), and this device runs API ${api}. Choose a newer version.`,
      'zh-cn': `phone.${call} 需要的功能从 Android ${version}（API ${since}）才开始提供，而这台设备运行的是 API ${api}。请选择更新的版本。`,
    };
  },
  noAppOnTop: (call: string): Text => ({
    en: `phone.${call} acts on the app in front, and only the launcher is there. Call phone.launch(…) first.`,
    'zh-cn': `phone.${call} 作用于前台的应用，而现在前台只有桌面。请先调用 phone.launch(…)。`,
  }),
  notSplit: {
    en: 'There is no divider, because the screen is not split. Call phone.splitScreen(…) first.',
    'zh-cn': '当前没有分屏，所以没有分隔条。请先调用 phone.splitScreen(…)。',
  },
  notInSplit: (name: string): Text => ({
    en: `${name} is not in a split screen. Call phone.splitScreen(…) first.`,
    'zh-cn': `${name} 不在分屏中。请先调用 phone.splitScreen(…)。`,
  }),
  notVisible: (name: string): Text => ({
    en: `${name} has no window on screen to touch. phone.launch(…) brings its task back.`,
    'zh-cn': `屏幕上没有 ${name} 的窗口可以触摸。可以用 phone.launch(…) 把它的任务调回前台。`,
  }),
  nothingPinned: {
    en: 'No activity is in picture-in-picture. One enters it by calling enterPictureInPictureMode().',
    'zh-cn': '没有 Activity 处于画中画模式。Activity 要调用 enterPictureInPictureMode() 才能进入。',
  },
};
