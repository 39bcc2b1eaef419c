import type { Text } from '../../common/text.ts';

const guessing = (guess: string | undefined, otherwise: Text): Text =>
  guess ? { en: `Did you mean "${guess}"?`, 'zh-cn': `是不是想写 "${guess}"？` } : otherwise;

export const runMessages = {
  tooLarge: (size: number, limit: number): Text => ({
    en: `This scenario is ${size} KB, and the limit is ${limit} KB. Shorten it, or move part of it to another file.`,
    'zh-cn': `这个场景有 ${size} KB，而上限是 ${limit} KB。请缩短它，或把一部分移到另一个文件。`,
  }),
  timedOut: (seconds: number): Text => ({
    en: `Stopped after ${seconds} s. Look for a loop that never ends, or allow longer with --timeout.`,
    'zh-cn': `运行 ${seconds} 秒后被停止。请查找不会结束的循环，或用 --timeout 放宽时限。`,
  }),
  noSuchFile: { en: 'There is no such file. Check the path.', 'zh-cn': '没有这个文件。请检查路径。' },
  folder: {
    en: 'This is a folder. Name a scenario file inside it.',
    'zh-cn': '这是一个文件夹。请指定其中的一个场景文件。',
  },
  unreadable: (reason: string): Text => ({
    en: `Cannot read the file: ${reason}`,
    'zh-cn': `无法读取这个文件：${reason}`,
  }),
  syntax: (reason: string): Text => ({ en: `Syntax error: ${reason}`, 'zh-cn': `语法错误：${reason}` }),
  noAwait: {
    en: 'A scenario runs on a virtual clock, so there is nothing to await: each action returns when it is done. Remove "await". For work that ends later, use new Handler().postDelayed(…).',
    'zh-cn':
      '场景运行在虚拟时钟上，没有需要 await 的东西：每个操作都在完成后才返回。请删掉 "await"。要模拟稍后才完成的工作，请用 new Handler().postDelayed(…)。',
  },
  uncaught: (error: string): Text => ({ en: error, 'zh-cn': `场景抛出了异常：${error}` }),
  unknownModule: (specifier: string, guess: string | undefined): Text => {
    const advice = guessing(guess, {
      en: `A scenario can import "android", "androidx", "compose", and other scenarios by a relative path such as "./counter.ts".`,
      'zh-cn':
        '场景只能导入 "android"、"androidx" 和 "compose"，或用 "./counter.ts" 这样的相对路径导入其他场景。',
    });
    return {
      en: `Cannot import "${specifier}". ${advice.en}`,
      'zh-cn': `无法导入 "${specifier}"。${advice['zh-cn']}`,
    };
  },
  missingModule: (specifier: string, guess: string | undefined): Text => {
    const advice = guessing(guess, { en: 'Check its name.', 'zh-cn': '请检查名称。' });
    return {
      en: `Cannot import "${specifier}": there is no such scenario. ${advice.en}`,
      'zh-cn': `无法导入 "${specifier}"：没有这个场景。${advice['zh-cn']}`,
    };
  },
  unknownExport: (specifier: string, name: string, guess: string | undefined): Text => {
    const advice = guessing(
      guess,
      !specifier.startsWith('.')
        ? {
            en: 'AndroidX’s classes come from "androidx". The scenario API reference lists what is simulated.',
            'zh-cn': 'AndroidX 的类要从 "androidx" 导入。场景 API 参考列出了所有已模拟的内容。',
          }
        : { en: 'Write "export" before it there.', 'zh-cn': '请在那个文件里给它加上 "export"。' },
    );
    return {
      en: `"${specifier}" does not export "${name}". ${advice.en}`,
      'zh-cn': `"${specifier}" 没有导出 "${name}"。${advice['zh-cn']}`,
    };
  },
  exportedElsewhere: (specifier: string, name: string, exporter: string): Text => ({
    en: `"${specifier}" does not export "${name}". Write import { ${name} } from '${exporter}'.`,
    'zh-cn': `"${specifier}" 没有导出 "${name}"。请写成 import { ${name} } from '${exporter}'。`,
  }),
  empty: {
    en: "This scenario is empty, so nothing ran. Begin with import { Activity, Device } from 'android'.",
    'zh-cn': "这个场景是空的，没有运行任何东西。可以从 import { Activity, Device } from 'android' 开始。",
  },
  noDefaultExport: (specifier: string): Text => ({
    en: `"${specifier}" has no default export. Put the names in braces: import { … } from '${specifier}'.`,
    'zh-cn': `"${specifier}" 没有默认导出。请把名称写在花括号里：import { … } from '${specifier}'。`,
  }),
  realTimer: (name: string): Text => ({
    en: `${name} runs on the real clock, and the simulator has its own. In an app use new Handler().postDelayed(…); to let time pass use phone.advance(ms).`,
    'zh-cn': `${name} 使用真实时钟，而仿真器有自己的时钟。在应用里请用 new Handler().postDelayed(…)；要让时间流逝，请用 phone.advance(ms)。`,
  }),
  noSuchDevice: (index: number): Text => ({
    en: `This scenario has no device number ${index + 1}. Make one with new Device(), and run it again.`,
    'zh-cn': `这个场景没有第 ${index + 1} 台设备。请用 new Device() 创建一台，然后重新运行。`,
  }),
};
