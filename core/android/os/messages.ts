import type { Text } from '../../common/text.ts';

export const messages = {
  outsideApp: {
    en: 'This call needs a running app. Make it inside a callback, or inside phone.onActivity(…).',
    'zh-cn': '这个调用只能在运行中的应用里进行。请把它放进回调，或放进 phone.onActivity(…)。',
  },
  neverIdle: (limit: string, repeats: string): Text => ({
    en: `The system never went idle: stopped after ${limit} messages in one action. What repeats: ${repeats}. Look for a call that triggers itself, such as recreate() in onCreate.`,
    'zh-cn': `系统一直没有空闲下来：一次操作已处理 ${limit} 条消息，因此被停止。反复出现的是：${repeats}。请查找会再次触发自己的调用，例如在 onCreate 里调用 recreate()。`,
  }),
  neverSettles: (limit: string, state: string): Text => ({
    en: `The composition never settled: stopped after ${limit} messages in one action. The state that keeps changing: ${state}. Look for a composable or an effect that writes state which it also reads, or for a timer faster than a frame.`,
    'zh-cn': `组合一直没有稳定下来：一次操作已处理 ${limit} 条消息，因此被停止。不断变化的状态是：${state}。请查找读取某个状态之后又写入它的可组合函数或副作用，或者比一帧还快的定时器。`,
  }),
  wouldNotCompile: (problem: string): Text => ({
    en: `${problem}. Check the spelling. The simulator has only part of Android’s API: the Scenario API page lists it.`,
    'zh-cn': `${problem}。请检查拼写。仿真器只提供 Android API 的一部分，完整列表见场景 API 参考页。`,
  }),
  sleepsOutOfSight: {
    en: 'This sleep cannot be paused, so the action that started the thread waits for it. Write Thread.sleep(…) directly inside new Thread(() => { … }).',
    'zh-cn':
      '这次 sleep 无法挂起，因此启动线程的那个操作会一直等它结束。请把 Thread.sleep(…) 直接写在 new Thread(() => { … }) 里面。',
  },
  notDuration: (call: string, given: string): Text => ({
    en: `${call} needs a number of milliseconds, 0 or more, but got ${given}.`,
    'zh-cn': `${call} 需要一个不小于 0 的毫秒数，但收到的是 ${given}。`,
  }),
  notFunction: (call: string, given: string): Text => ({
    en: `${call} needs a function to run, but got ${given}. Write () => { … }.`,
    'zh-cn': `${call} 需要一个可以运行的函数，但收到的是 ${given}。请写成 () => { … }。`,
  }),
};
