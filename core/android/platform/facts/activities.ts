import { fact } from '../fact.ts';

/** The system's side of an activity's life. */
export const ACTIVITY_FACTS = {
  delivery: fact(
    'ClientLifecycleManager.scheduleTransaction',
    { en: 'How the system’s orders reach an app', 'zh-cn': '系统的指令如何送达应用' },
    (api): 'direct' | 'transaction' => (api >= 29 ? 'transaction' : 'direct'),
  ),
  walksOnlyIfKept: fact(
    'ActivityManagerService.updateConfigurationLocked',
    {
      en: 'Other visible activities are checked at once only if the top one was kept',
      'zh-cn': '只有栈顶 Activity 被保留时，才立即检查其他可见的 Activity',
    },
    (api) => api < 18,
  ),
  skipsHiddenActivities: fact(
    'ActivityRecord.ensureActivityConfiguration',
    {
      en: 'Even the top activity is not checked while it is stopped',
      'zh-cn': '处于停止状态时，即使是栈顶 Activity 也不做检查',
    },
    (api) => api >= 29,
  ),
  alwaysSendsActivityConfiguration: fact(
    'ActivityRecord.ensureActivityConfiguration',
    {
      en: 'A kept activity is sent its configuration even when every change was filtered out',
      'zh-cn': '即使所有变化都被过滤掉，被保留的 Activity 也会收到新配置',
    },
    (api) => api >= 29,
  ),
  changeWhilePausing: fact(
    'ActivityRecord.ensureActivityConfiguration',
    {
      en: 'What an unhandled change does to a pausing activity',
      'zh-cn': '未处理的变化如何对待正在暂停的 Activity',
    },
    (api): 'destroy after pause' | 'relaunch after pause' | 'relaunch at once' =>
      api < 29 ? 'destroy after pause' : api < 36 ? 'relaunch after pause' : 'relaunch at once',
  ),
  settlesVisibilityFirst: fact(
    'RootWindowContainer.ensureVisibilityAndConfig',
    {
      en: 'Visibility is settled before the orientation, and again after every pause',
      'zh-cn': '先确定可见性再确定方向，并且每次暂停后重新确定',
    },
    (api) => api >= 29,
  ),
  stopsVisibleActivities: fact(
    'ActivityStack.completePauseLocked',
    {
      en: 'A paused activity that is still visible is sent a stop marked “keep shown”',
      'zh-cn': '已暂停但仍可见的 Activity 会收到标记为“保持显示”的停止指令',
    },
    (api) => api < 29,
  ),
  uncoveredActivityState: fact(
    'ActivityRecord.makeActiveIfNeeded',
    {
      en: 'The record’s state when an activity reappears under a translucent one',
      'zh-cn': 'Activity 在透明 Activity 下方重新露出时，其记录所处的状态',
    },
    (api): 'STOPPED' | 'PAUSED' | 'STARTED' => (api < 29 ? 'STOPPED' : api < 34 ? 'PAUSED' : 'STARTED'),
  ),
  onScreenOff: fact(
    'ActivityStack.checkReadyForSleepLocked',
    { en: 'What screen off does to visible activities', 'zh-cn': '熄屏时如何对待可见的 Activity' },
    (api): 'pause' | 'stop in place' | 'hide' => (api < 18 ? 'pause' : api < 29 ? 'stop in place' : 'hide'),
  ),
  stopTimeout: fact(
    'ActivityStack.stopActivityLocked',
    { en: 'How long the system waits for a stop (ms)', 'zh-cn': '系统等待停止完成的时间（毫秒）' },
    (api): number | null => (api < 18 ? null : api < 29 ? 10_000 : 11_000),
  ),
  hasResumeWhilePausing: fact(
    'ActivityStack.resumeTopActivityInnerLocked',
    { en: 'resumeWhilePausing exists', 'zh-cn': '提供 resumeWhilePausing' },
    (api) => api >= 22,
  ),
  hasTopResumed: fact(
    'ActivityStackSupervisor.updateTopResumedActivityIfNeeded',
    { en: 'onTopResumedActivityChanged is called', 'zh-cn': '会调用 onTopResumedActivityChanged' },
    (api) => api >= 29,
  ),
  backKeepsRootActivity: fact(
    'ActivityClientController.onBackPressed',
    {
      en: 'Back on a launcher activity moves its task back instead of finishing it',
      'zh-cn': '在启动器打开的根 Activity 上按返回键，只把任务移到后台而不结束它',
    },
    (api) => api >= 34,
  ),
  pausedActivitiesGetNewIntents: fact(
    'ActivityRecord.deliverNewIntentLocked',
    { en: 'A paused activity gets a new intent at once', 'zh-cn': '已暂停的 Activity 会立即收到新的 Intent' },
    (api) => api >= 29,
  ),
  sleepingTopGetsNewIntents: fact(
    'ActivityRecord.deliverNewIntentLocked',
    {
      en: 'With the screen off, the top activity gets a new intent at once',
      'zh-cn': '熄屏时，栈顶 Activity 会立即收到新的 Intent',
    },
    (api) => api >= 18,
  ),
  withholdsFromCachedProcesses: fact(
    'WindowProcessController.dispatchConfiguration',
    {
      en: 'A cached process hears of a change only when it becomes active again',
      'zh-cn': '缓存进程要等到再次活跃时才得知配置变化',
    },
    (api) => api >= 34,
  ),
  hasPreviousProcess: fact(
    'ProcessList.PREVIOUS_APP_ADJ',
    {
      en: 'The app used last ranks above other background apps',
      'zh-cn': '上一个使用的应用比其他后台应用优先级更高',
    },
    (api) => api >= 18,
  ),
  shownUiOutweighsService: fact(
    'OomAdjuster.computeOomAdjLSP',
    {
      en: 'A started service does not lift a process that has shown an activity',
      'zh-cn': '进程显示过 Activity 后，已启动的 Service 不再提升它的优先级',
    },
    (api) => api >= 18,
  ),
  oomAdjStep: fact(
    'ProcessList.VISIBLE_APP_ADJ',
    { en: 'One step of the out-of-memory adjustment', 'zh-cn': 'OOM 调整值每一档的步长' },
    (api): number | null => (api < 18 ? null : api < 29 ? 1 : 100),
  ),
  serviceRestartDelay: fact(
    'ActiveServices.scheduleServiceRestartLocked',
    {
      en: 'Delay before a killed sticky service restarts (ms)',
      'zh-cn': '粘性 Service 被杀后重启前的延迟（毫秒）',
    },
    (api): number => (api >= 22 ? 1000 : 5000),
  ),
};
