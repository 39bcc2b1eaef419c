import type { Text } from '../../common/text.ts';

const GET_IT_AGAIN: Text = { en: 'Build or download the APK again.', 'zh-cn': '请重新构建或下载这个 APK。' };

function fault(en: string, chinese: string): Text {
  return { en: `${en} ${GET_IT_AGAIN.en}`, 'zh-cn': `${chinese}${GET_IT_AGAIN['zh-cn']}` };
}

const UNIVERSAL_APK =
  '"bundletool build-apks --bundle=app.aab --output=app.apks --mode=universal", then "unzip app.apks universal.apk"';

export const messages = {
  tooLarge: {
    en: 'The archive is over the limit of 2 GB for an APK.',
    'zh-cn': '压缩包超过了 APK 的 2 GB 上限。',
  },
  tooManyFiles: {
    en: 'The archive’s list of files is over the limit of 64 MB.',
    'zh-cn': '压缩包的文件目录超过了 64 MB 的上限。',
  },
  entryTooLarge: (name: string, megabytes: number): Text => ({
    en: `Unpacked, ${name} is over the limit of ${megabytes} MB.`,
    'zh-cn': `${name} 解压后超过了 ${megabytes} MB 的上限。`,
  }),
  cutOff: fault(
    'The ZIP archive is cut off: its list of files is missing.',
    'ZIP 压缩包不完整：缺少末尾的文件目录。',
  ),
  damagedArchive: fault('The ZIP archive’s list of files is damaged.', 'ZIP 压缩包的文件目录已损坏。'),
  repeated: (name: string): Text =>
    fault(
      `The archive holds ${name} twice, which Android refuses.`,
      `压缩包里有两个 ${name}，Android 会拒绝安装。`,
    ),
  encrypted: (name: string): Text => ({
    en: `${name} is encrypted in this archive. Use an APK that has no password.`,
    'zh-cn': `压缩包里的 ${name} 已加密。请使用没有密码的 APK。`,
  }),
  unknownMethod: (name: string, method: number): Text =>
    fault(
      `${name} is packed with compression method ${method}, and an APK may only store or deflate.`,
      `${name} 使用了编号为 ${method} 的压缩方法，而 APK 只允许 store 或 deflate。`,
    ),
  wrongSize: (name: string): Text =>
    fault(
      `${name} does not have the size that the archive states.`,
      `${name} 的实际大小与压缩包里记录的不符。`,
    ),
  wrongChecksum: (name: string): Text =>
    fault(`${name} is damaged: its checksum does not match.`, `${name} 已损坏：校验和不符。`),
  damaged: (name: string): Text =>
    fault(`The binary ${name} is damaged or cut off.`, `二进制的 ${name} 已损坏或不完整。`),
  bundle: {
    en: `This is an app bundle (AAB), not an APK. Make an APK with ${UNIVERSAL_APK}, or with "./gradlew assembleDebug".`,
    'zh-cn': `这是 App Bundle（AAB），不是 APK。请依次运行 ${UNIVERSAL_APK.replace(', then', ' 和')} 得到 APK，或运行 "./gradlew assembleDebug"。`,
  },
  apkSet: (name: string): Text => ({
    en: `This archive holds APKs but is not one. Take out the app’s base APK with "unzip FILE ${name}", and check that.`,
    'zh-cn': `这个压缩包里装着 APK，但它本身不是 APK。请用 "unzip FILE ${name}" 取出应用的基础 APK，再检查它。`,
  }),
  noManifest: {
    en: 'This ZIP archive is not an APK: it has no AndroidManifest.xml at its top. Build one with "./gradlew assembleDebug".',
    'zh-cn':
      '这个 ZIP 压缩包不是 APK：顶层没有 AndroidManifest.xml。可以用 "./gradlew assembleDebug" 构建一个。',
  },
  split: {
    en: 'This is one split of an app, which holds only a part of it. Check the app’s base.apk.',
    'zh-cn': '这是应用的一个拆分 APK，只含其中一部分。请检查应用的 base.apk。',
  },
  otherBinaryXml: {
    en: 'This binary XML is not an Android manifest. Check the whole APK instead.',
    'zh-cn': '这个二进制 XML 不是 Android 清单。请直接检查整个 APK。',
  },
};
