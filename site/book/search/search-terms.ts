import type { Language, Text } from '../../../core/common/text.ts';

/**
 * What each page answers, in the words that people type. Search finds only pages that have every word of
 * a query, and a page's prose cannot hold every way to put a question.
 */
const SEARCH_TERMS: Readonly<Record<string, Text>> = {
  'one-rotation': {
    en: 'why Android activity restarts reloads resets is recreated destroyed when screen rotates rotation orientation change rotating device phone, onCreate called twice again, video restarts from beginning',
    'zh-cn':
      '为什么 横竖屏切换 屏幕旋转 转屏 Activity 重建 重启 销毁 重新创建 重新加载 生命周期 流程 原理 onCreate 执行两次 调用两次 视频 从头播放',
  },
  lifecycle: {
    en: 'Android activity lifecycle order of callbacks methods onCreate onStart onResume onPause onStop onRestart onDestroy not called, onPause vs onStop difference, start another activity, Home Back button press, onTopResumedActivityChanged, SuperNotCalledException',
    'zh-cn':
      'Activity 生命周期 回调 执行 顺序 区别 A 启动 B 跳转 按 Home 键 返回键 onCreate onStart onResume onPause onStop onRestart onDestroy 不调用 不执行 启动流程',
  },
  'saved-state': {
    en: 'how to save restore keep instance state data on rotation, onSaveInstanceState onRestoreInstanceState not called when, savedInstanceState is null, Bundle, EditText TextView text lost cleared reset disappears after rotate, scroll position, custom view state, freezesText',
    'zh-cn':
      '横竖屏切换 屏幕旋转 数据 丢失 保存 恢复 状态 onSaveInstanceState onRestoreInstanceState 调用 时机 不调用 savedInstanceState 为空 null Bundle EditText TextView 输入框 内容 清空 自定义 View 滚动位置',
  },
  survival: {
    en: 'ViewModel survives rotation how does it work, ViewModel cleared lost recreated data, onCleared, SavedStateHandle vs onSaveInstanceState, process death, app killed in background by system low memory restarts, static singleton null, ViewModelStore, onRetainNonConfigurationInstance',
    'zh-cn':
      'ViewModel 原理 为什么 横竖屏切换 旋转 不会 销毁 数据 丢失 保存 onCleared SavedStateHandle 进程被杀 进程死亡 后台 被系统 回收 杀死 内存不足 恢复 静态变量 单例 为空',
  },
  compose: {
    en: 'Jetpack Compose state lost reset on rotation configuration change, remember vs rememberSaveable difference, Saver, retain, LaunchedEffect runs again twice, DisposableEffect, recomposition, LazyColumn scroll position, TextField cleared, LocalConfiguration',
    'zh-cn':
      'Jetpack Compose 横竖屏切换 旋转 状态 丢失 重置 保存 remember rememberSaveable 区别 Saver retain LaunchedEffect 重复 执行 重组 LazyColumn 滚动位置',
  },
  fragments: {
    en: 'fragment lifecycle on rotation, fragment recreated created twice duplicated overlapping, viewLifecycleOwner, back stack, onDestroyView, childFragmentManager, FragmentManager, DialogFragment, arguments, fragment result, setRetainInstance deprecated',
    'zh-cn':
      'Fragment 生命周期 横竖屏切换 旋转 重建 重叠 重影 重复 创建 viewLifecycleOwner 返回栈 回退栈 onDestroyView FragmentManager DialogFragment 传参',
  },
  'config-changes': {
    en: 'how to prevent stop avoid activity restart recreation on rotation, android:configChanges orientation screenSize not working, onConfigurationChanged not called, dark mode theme night uiMode toggle recreates, change language locale font size keyboard, landscape layout layout-land not loading, resource qualifiers',
    'zh-cn':
      '如何 防止 避免 禁止 横竖屏切换 Activity 重建 不重建 configChanges 无效 不生效 onConfigurationChanged 不调用 不执行 深色模式 暗黑模式 夜间模式 切换 主题 语言 字体大小 键盘 横屏 布局 layout-land 资源 限定符 配置变更',
  },
  testing: {
    en: 'how to test simulate trigger process death rotation configuration change, adb am kill, Don’t keep activities, ActivityScenario recreate, StateRestorationTester, Espresso, swipe from Recents, force stop',
    'zh-cn':
      '如何 测试 模拟 复现 进程被杀 进程死亡 后台 回收 横竖屏切换 adb am kill 不保留活动 开发者选项 ActivityScenario recreate StateRestorationTester 最近任务 划掉',
  },
  orientation: {
    en: 'how to lock force disable screen rotation orientation portrait landscape only programmatically, screenOrientation, setRequestedOrientation, auto-rotate off, upside down 180 degrees, sensorLandscape, full screen video',
    'zh-cn':
      '如何 锁定 固定 强制 禁止 屏幕 旋转 方向 竖屏 横屏 横竖屏切换 screenOrientation setRequestedOrientation 自动旋转 倒置 180 度 全屏',
  },
  tasks: {
    en: 'launch mode launchMode standard singleTop singleTask singleInstance difference, taskAffinity, back stack, intent flags FLAG_ACTIVITY_NEW_TASK CLEAR_TOP, onNewIntent not called, getIntent old, deep link, Recents, lock screen off, onWindowFocusChanged',
    'zh-cn':
      '启动模式 四种 区别 launchMode singleTop singleTask singleInstance taskAffinity 任务栈 返回栈 Intent 标志 onNewIntent 不调用 深层链接 最近任务 锁屏 息屏 窗口焦点',
  },
  'multi-window': {
    en: 'split screen multi-window freeform desktop window resize activity restarts recreated lifecycle, picture-in-picture PiP, resizeableActivity, multi-resume, onMultiWindowModeChanged',
    'zh-cn':
      '分屏 多窗口 自由窗口 小窗 调整 大小 Activity 重建 生命周期 适配 画中画 PiP resizeableActivity onMultiWindowModeChanged',
  },
  'large-screens': {
    en: 'tablet foldable fold unfold activity restarts recreated, Android 16 17 API 36 screenOrientation portrait lock ignored not working, opt out, letterbox black bars, size compat mode, large screen',
    'zh-cn':
      '平板 折叠屏 展开 适配 Activity 重建 Android 16 17 screenOrientation 竖屏 锁定 失效 无效 忽略 信箱模式 黑边 尺寸兼容 大屏',
  },
  sensor: {
    en: 'how Android detects rotation, accelerometer, WindowOrientationListener, auto-rotate delay slow, phone flat does not rotate',
    'zh-cn': '重力 感应 加速度 传感器 方向 检测 自动旋转 延迟 平放 不旋转 WindowOrientationListener',
  },
  'update-configuration': {
    en: 'updateConfigurationLocked, global configuration, ACTION_CONFIGURATION_CHANGED broadcast, Config changes log, ActivityManagerService source',
    'zh-cn': 'updateConfigurationLocked 源码 分析 全局 配置 更新 广播 AMS',
  },
  relaunch: {
    en: 'handleRelaunchActivity, relaunchActivityLocked, recreate, isChangingConfigurations, isFinishing, ActivityThread source',
    'zh-cn': 'handleRelaunchActivity Activity 重建 源码 分析 recreate isChangingConfigurations',
  },
  'visible-activities': {
    en: 'previous activity in back stack recreated when going back after rotation, translucent transparent dialog activity underneath',
    'zh-cn': '返回 上一个 页面 Activity 重建 透明 半透明 对话框 主题 下层',
  },
  freeze: {
    en: 'screen freezes black flicker lag slow rotation animation, shell transition, startFreezingDisplay',
    'zh-cn': '旋转 冻屏 黑屏 卡顿 闪烁 转屏 动画 Shell 转场',
  },
  transactions: {
    en: 'ClientTransaction, TransactionExecutor, ClientLifecycleManager source',
    'zh-cn': 'ClientTransaction TransactionExecutor 事务 源码 分析',
  },
  clinic: {
    en: 'fix Android app crash leak AsyncTask rotate crashes bug error exception after screen rotation orientation change, java.lang android.os android.view androidx',
    'zh-cn':
      '解决 横竖屏切换 屏幕旋转 崩溃 闪退 报错 异常 弹窗 对话框 消失 java.lang android.os android.view androidx',
  },
  explain: {
    en: 'analyze read Logcat log stack trace crash report, why was my activity recreated',
    'zh-cn': '分析 Logcat 日志 崩溃 堆栈 原因',
  },
  'cheat-sheet': {
    en: 'cheatsheet summary table, where to keep store state, what survives, interview',
    'zh-cn': '速查表 总结 对比 状态 存在 哪里 面试',
  },
};

/** The words around a question, which say nothing of its subject. */
const FILLER: Text = {
  en: 'Android app my I me the a an is are do does get gets when while after on in of to how why what not keep phone device screen',
  'zh-cn': 'Android 安卓 应用 手机 屏幕 如何 怎么 怎么办 为什么 什么 时 后 的 了 不 没有 问题 解决',
};

/**
 * The words to index a page by, beside its text. A browser cuts a Chinese query into shorter words than
 * the indexer does a page (生命|周期 against 生命周期), so they are given both ways.
 */
export function searchTermsOf(slug: string, summary: string, lang: Language): string {
  const text = slug in SEARCH_TERMS ? `${summary} ${SEARCH_TERMS[slug][lang]} ${FILLER[lang]}` : summary;
  const segments = [...new Intl.Segmenter(lang, { granularity: 'word' }).segment(text)];
  const words = segments.filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
  return lang === 'en' ? text : `${text} ${[...new Set(words)].join(' ')}`;
}
