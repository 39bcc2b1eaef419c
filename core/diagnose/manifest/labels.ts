import type { Text } from '../../common/text.ts';
import type { ManifestReport } from './check.ts';
import type { Change, Verdict } from './verdicts.ts';

export const CHANGE_LABELS: Readonly<Record<Change, Text>> = {
  rotate: { en: 'Rotation', 'zh-cn': '旋转' },
  fold: { en: 'Fold', 'zh-cn': '折叠' },
  locale: { en: 'Locale', 'zh-cn': '语言' },
  night: { en: 'Night mode', 'zh-cn': '夜间模式' },
  fontScale: { en: 'Font scale', 'zh-cn': '字体大小' },
  density: { en: 'Density', 'zh-cn': '屏幕密度' },
  keyboard: { en: 'Keyboard', 'zh-cn': '实体键盘' },
};

export const VERDICT_LABELS: Readonly<Record<Verdict, Text>> = {
  relaunch: { en: 'relaunch', 'zh-cn': '重建' },
  handled: { en: 'handled', 'zh-cn': '自行处理' },
  unaffected: { en: 'unaffected', 'zh-cn': '不受影响' },
  depends: { en: 'depends', 'zh-cn': '视情况' },
};

export const VERDICT_MEANINGS: Readonly<Record<Verdict, Text>> = {
  relaunch: { en: 'destroyed and created again', 'zh-cn': '销毁后重新创建' },
  handled: {
    en: 'kept, and gets onConfigurationChanged',
    'zh-cn': '得以保留，并收到 onConfigurationChanged',
  },
  unaffected: { en: 'its configuration does not change', 'zh-cn': '它的配置没有变化' },
  depends: { en: 'this file cannot settle it', 'zh-cn': '单凭这个文件无法确定' },
};

export const SAVE_STATE_ANYWAY: Text = {
  en: 'A relaunch is normal. configChanges is no substitute for saving state: Android can still kill the process of an activity that handles every change.',
  'zh-cn':
    '重建是正常现象。configChanges 代替不了保存状态：即使 Activity 自行处理所有变更，它的进程仍可能被系统杀掉。',
};

export function describeTarget({ targetSdk, targetSdkFrom }: ManifestReport): Text {
  const origin = {
    chosen: { en: '', 'zh-cn': '' },
    manifest: { en: ', from the manifest', 'zh-cn': '（来自清单）' },
    assumed: { en: ', assumed because the manifest states none', 'zh-cn': '（清单没有写明，这是假定值）' },
  }[targetSdkFrom];
  return {
    en: `Target SDK ${targetSdk}${origin.en}.`,
    'zh-cn': `目标 SDK 为 ${targetSdk}${origin['zh-cn']}。`,
  };
}
