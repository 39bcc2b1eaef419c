import type { Text } from '../../common/text.ts';

export const messages = {
  empty: {
    en: 'The manifest is empty. Use the AndroidManifest.xml in app/src/main.',
    'zh-cn': '清单是空的。请使用 app/src/main 下的 AndroidManifest.xml。',
  },
  tooLarge: {
    en: 'The manifest is over the limit of 2 MB. Check that it is the right file, or check its activities in parts.',
    'zh-cn': '清单超过了 2 MB 的上限。请确认文件没有选错，或把其中的 Activity 分批检查。',
  },
  tooDeep: {
    en: 'The XML is nested over the limit of 100 levels. A manifest needs about five: look for tags that are never closed.',
    'zh-cn': 'XML 的嵌套超过了 100 层的上限。清单通常只有五层左右，请查找没有闭合的标签。',
  },
  binary: {
    en: 'This file is binary, and not an APK that can be read. Use the APK itself, or the AndroidManifest.xml in app/src/main.',
    'zh-cn':
      '这是二进制文件，但不是可以读取的 APK。请使用 APK 本身，或 app/src/main 下的 AndroidManifest.xml。',
  },
  aaptDump: {
    en: 'This is the output of aapt dump, not a manifest. Check the APK itself, with "relaunch check app.apk" or by choosing it on the page. "apkanalyzer manifest print app.apk" gives its manifest as XML.',
    'zh-cn':
      '这是 aapt dump 的输出，不是清单。请直接检查 APK：运行 "relaunch check app.apk"，或在页面上选择它。"apkanalyzer manifest print app.apk" 可以导出 XML 格式的清单。',
  },
  notAProject: {
    en: 'This is a folder with no APK and no AndroidManifest.xml in the usual places. Name the APK, or app/src/main/AndroidManifest.xml.',
    'zh-cn':
      '这个文件夹的常见位置里既没有 APK，也没有 AndroidManifest.xml。请指定 APK 或 app/src/main/AndroidManifest.xml。',
  },
  notXml: (line: number, start: string): Text => ({
    en: `This is not XML: line ${line} has ${start} where a tag should start. Use an AndroidManifest.xml, or an <activity> element from one.`,
    'zh-cn': `这不是 XML：第 ${line} 行本应是标签的开头，却是 ${start}。请使用 AndroidManifest.xml，或其中的一个 <activity> 元素。`,
  }),
  entities: (line: number): Text => ({
    en: `Line ${line} declares an entity, and entity declarations are not allowed. Write the values out and remove the DOCTYPE.`,
    'zh-cn': `第 ${line} 行声明了实体，而实体声明是不允许的。请直接写出这些值，并删除 DOCTYPE。`,
  }),
  broken: (line: number, column: number, cause: string, excerpt: string): Text => ({
    en: `The XML is broken at line ${line}, column ${column}: ${cause}.${excerpt && ` The text there: ${excerpt}`} Correct it, and check again.`,
    'zh-cn': `XML 在第 ${line} 行第 ${column} 列有语法错误：${cause}。${excerpt && `该处的内容：${excerpt} `}请改正后再检查。`,
  }),
  lookalike: (line: number, code: string): Text => ({
    en: `The XML is broken at line ${line} by ${code}, a typographic quote or space of the kind that web pages and word processors put in. Retype it as a plain " or space.`,
    'zh-cn': `XML 在第 ${line} 行因字符 ${code} 而出错，它是网页或文字处理软件带入的弯引号或特殊空格。请把它改成半角的 " 或空格。`,
  }),
  otherXml: (line: number, root: string): Text => ({
    en: `This XML is not an Android manifest: its root on line ${line} is <${root}>, not <manifest>. Use the AndroidManifest.xml in app/src/main.`,
    'zh-cn': `这是 XML，但不是 Android 清单：第 ${line} 行的根元素是 <${root}>，而不是 <manifest>。请使用 app/src/main 下的 AndroidManifest.xml。`,
  }),
  otherManifest: (line: number, child: string): Text => ({
    en: `This <manifest> is not an Android app’s: it has <${child}> on line ${line}, and no <application>. Use the AndroidManifest.xml in app/src/main.`,
    'zh-cn': `这个 <manifest> 不是 Android 应用的清单：第 ${line} 行是 <${child}>，而且没有 <application>。请使用 app/src/main 下的 AndroidManifest.xml。`,
  }),
  unnamed: (line: number, element: string, namespace: string): Text => ({
    en: `The <${element}> on line ${line} has no android:name. Give it one, and check that the prefix is declared as xmlns:android="${namespace}".`,
    'zh-cn': `第 ${line} 行的 <${element}> 没有 android:name。请补上，并确认前缀声明为 xmlns:android="${namespace}"。`,
  }),
  unreadableName: (line: number): Text => ({
    en: `The name on line ${line} has characters that are not UTF-8, and the file does not say which encoding it uses. Save it as UTF-8.`,
    'zh-cn': `第 ${line} 行的名称含有不是 UTF-8 的字符，而文件没有说明所用的编码。请把它另存为 UTF-8。`,
  }),
};
