import type { Text } from '../../common/text.ts';

export const messages = {
  configChangesFlag: { en: 'configChanges flag', 'zh-cn': ' configChanges 标志' },
  screenOrientation: { en: 'screenOrientation', 'zh-cn': ' screenOrientation' },
  resourceType: { en: 'resource folder type', 'zh-cn': '资源目录类型' },
  notFlagList: (given: string): Text => ({
    en: `configChanges needs a string such as 'orientation|screenSize', but got ${given}.`,
    'zh-cn': `configChanges 需要形如 'orientation|screenSize' 的字符串，但收到的是 ${given}。`,
  }),
  notLanguageTag: (given: string): Text => ({
    en: `${given} is not a language tag. Write one such as 'fr', 'zh-CN' or 'ar-EG'.`,
    'zh-cn': `${given} 不是语言标签。请写成 'fr'、'zh-CN' 或 'ar-EG' 这样的形式。`,
  }),
  notFolders: (what: string, given: string): Text => ({
    en: `${what} needs an object, but got ${given}. Write resources: { values: { title: 'Hi' } }.`,
    'zh-cn': `${what} 需要一个对象，但收到的是 ${given}。请写成 resources: { values: { title: 'Hi' } }。`,
  }),
  unknownQualifier: (word: string, folder: string, guess: string | undefined): Text => ({
    en: `Unknown qualifier "${word}" in the resource folder "${folder}". ${guess ? `Did you mean "${guess}"?` : 'Use ones such as fr, zh-rCN, sw600dp, w600dp, land, night or xhdpi.'}`,
    'zh-cn': `资源目录 "${folder}" 中有未知的限定符 "${word}"。${guess ? `是不是想写 "${guess}"？` : '可用的限定符有 fr、zh-rCN、sw600dp、w600dp、land、night、xhdpi 等。'}`,
  }),
  misorderedQualifiers: (folder: string, ordered: string): Text => ({
    en: `The qualifiers of the resource folder "${folder}" are out of order. Write "${ordered}".`,
    'zh-cn': `资源目录 "${folder}" 的限定符顺序不对。请写成 "${ordered}"。`,
  }),
  repeatedQualifier: (folder: string, first: string, second: string): Text => ({
    en: `The resource folder "${folder}" has two qualifiers of one kind, "${first}" and "${second}". Make a folder for each.`,
    'zh-cn': `资源目录 "${folder}" 含有两个同类限定符："${first}" 和 "${second}"。请为它们各建一个目录。`,
  }),
  wrongResource: {
    values: (path: string, given: string): Text => ({
      en: `The resource ${path} must be a string, a number or a boolean, but is ${given}.`,
      'zh-cn': `资源 ${path} 必须是字符串、数字或布尔值，但现在是 ${given}。`,
    }),
    layout: (path: string, given: string): Text => ({
      en: `The layout ${path} must be a function that makes a view, but is ${given}. Write () => new LinearLayout({ … }).`,
      'zh-cn': `布局 ${path} 必须是一个创建视图的函数，但现在是 ${given}。请写成 () => new LinearLayout({ … })。`,
    }),
    drawable: (path: string, given: string): Text => ({
      en: `The drawable ${path} must be a string that stands for the picture, but is ${given}.`,
      'zh-cn': `图片资源 ${path} 必须是一个代表该图片的字符串，但现在是 ${given}。`,
    }),
  },
};
