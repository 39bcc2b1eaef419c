import type { Text } from '../../../core/common/text.ts';
import type { Situation } from './callback-orders.ts';
import type { Change } from './flags.ts';
import type { Kind } from './places.ts';

export const strings = {
  state: { en: 'State', 'zh-cn': '状态' },
  keepIn: { en: 'Keep it in', 'zh-cn': '放在哪里' },
  when: { en: 'When', 'zh-cn': '情形' },
  callbacks: { en: 'Android version and callbacks', 'zh-cn': 'Android 版本与回调' },
  everyVersion: { en: 'All', 'zh-cn': '全部' },
  change: { en: 'To handle', 'zh-cn': '要自行处理' },
  declare: { en: 'Declare', 'zh-cn': '需要声明' },
};

export const KIND_NAMES: Record<Kind, Text> = {
  passing: { en: 'Fine to lose: an animation, a pressed button', 'zh-cn': '丢了也无妨的：动画、按下状态' },
  loaded: {
    en: 'Can be loaded again: results, a request under way',
    'zh-cn': '可以重新加载的：查询结果、进行中的请求',
  },
  entered: {
    en: 'Typed or chosen on this screen, and small: a query, a tab, an id',
    'zh-cn': '用户在本页输入或选择的少量数据：搜索词、标签页、id',
  },
  shared: { en: 'A cache that any screen can fill again', 'zh-cn': '任何页面都能重新填充的缓存' },
  permanent: {
    en: 'Must never be lost: settings, documents, a sign-in',
    'zh-cn': '绝不能丢的：设置、文档、登录状态',
  },
};

export const SITUATION_NAMES: Record<Situation, Text> = {
  rotate: { en: 'Rotation recreates it', 'zh-cn': '横竖屏切换导致重建' },
  home: { en: 'Home', 'zh-cn': '按 Home 键' },
  comeBack: { en: 'Coming back', 'zh-cn': '回到应用' },
  afterDeath: { en: 'After process death', 'zh-cn': '进程被杀后回来' },
  open: { en: 'A starts B', 'zh-cn': 'A 启动 B' },
  close: { en: 'Back from B to A', 'zh-cn': '从 B 返回 A' },
  backOnRoot: { en: 'Back on the launcher activity', 'zh-cn': '在入口 Activity 按返回键' },
};

export const CHANGE_NAMES: Record<Change, Text> = {
  window: { en: 'Rotation, folding, split screen', 'zh-cn': '横竖屏切换、折叠、分屏' },
  night: { en: 'Dark mode', 'zh-cn': '深色模式' },
  locale: { en: 'Language', 'zh-cn': '语言' },
  fontScale: { en: 'Font size', 'zh-cn': '字体大小' },
  density: { en: 'Display size', 'zh-cn': '显示大小' },
  keyboard: { en: 'A hardware keyboard', 'zh-cn': '实体键盘' },
};
