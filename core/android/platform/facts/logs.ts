import { fact } from '../fact.ts';

/** The wording of Logcat's lines. */
export const LOG_FACTS = {
  configurationText: fact(
    'Configuration.toString',
    {
      en: 'How a Configuration prints: as numbers, as words, with winConfig, or with mMaxBounds too',
      'zh-cn': 'Configuration 的打印格式：数字、单词、带 winConfig，或再带 mMaxBounds',
    },
    (api): 'numbers' | 'words' | 'winConfig' | 'maxBounds' =>
      api >= 31 ? 'maxBounds' : api >= 28 ? 'winConfig' : api >= 14 ? 'words' : 'numbers',
    { unsettled: 14 },
  ),
  logsChangeMask: fact(
    'ActivityManagerService.updateConfigurationLocked',
    {
      en: 'Logcat has “Config changes=” with a mask, in place of “Config changed:”',
      'zh-cn': 'Logcat 打印带掩码的“Config changes=”，而不是“Config changed:”',
    },
    (api) => api >= 18,
  ),
  logsUnchangedDensity: fact(
    'Configuration.updateFrom',
    {
      en: 'The logged mask has density and screenSize whenever the update holds them, changed or not',
      'zh-cn': '只要更新里带有 density 和 screenSize，不论是否变化，日志里的掩码都包含它们',
    },
    (api) => api >= 17 && api < 19,
  ),
  processStartText: fact(
    'ProcessList.handleProcessStartedLocked',
    {
      en: 'How “Start proc” reads: pid last, pid first, with the component in braces, or with top-activity too',
      'zh-cn': '“Start proc”的格式：pid 在后、pid 在前、组件带花括号，或还区分 top-activity',
    },
    (api): 'pid last' | 'pid first' | 'braces' | 'top-activity' =>
      api >= 30 ? 'top-activity' : api >= 29 ? 'braces' : api >= 22 ? 'pid first' : 'pid last',
  ),
  processDeathText: fact(
    'ActivityManagerService.appDiedLocked',
    {
      en: 'What follows “has died”: a full stop, nothing, or the process’s rank, whose best is “fore” or “fg”',
      'zh-cn': '“has died”之后的内容：句点、无，或进程的优先级（最高一级写作 fore 或 fg）',
    },
    (api): 'full stop' | 'nothing' | 'fore' | 'fg' =>
      api >= 30 ? 'fg' : api >= 26 ? 'fore' : api >= 21 ? 'nothing' : 'full stop',
  ),
  crashNamesProcess: fact(
    'RuntimeInit',
    { en: 'A crash’s log names its process and PID', 'zh-cn': '崩溃日志会写明进程名和 PID' },
    (api) => api >= 19,
  ),
  relaunchEventText: fact(
    'ActivityRecord.relaunchActivityLocked',
    {
      en: 'The relaunch event: am_ without the user, am_, or wm_ (with the activity’s mask from Android 14)',
      'zh-cn': '重建事件的格式：不带用户的 am_、am_，或 wm_（Android 14 起带有该 Activity 的掩码）',
    },
    (api): 'am_ without user' | 'am_' | 'wm_' => (api >= 30 ? 'wm_' : api >= 17 ? 'am_' : 'am_ without user'),
  ),
};
