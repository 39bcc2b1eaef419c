import type { Text } from '../../../core/common/text.ts';

export const strings = {
  full: {
    en: 'This browser’s storage is full, so your work was not saved. It stays here until you leave the page; copy it or share a link to keep it.',
    'zh-cn': '浏览器的存储空间已满，你的改动没有保存。离开页面前它还在；想留下它，请复制代码或生成分享链接。',
  },
  blocked: {
    en: 'This browser has blocked storage, so your work cannot be saved. It stays here until you leave the page; copy it or share a link to keep it.',
    'zh-cn': '浏览器禁用了存储，你的改动无法保存。离开页面前它还在；想留下它，请复制代码或生成分享链接。',
  },
  corrupt: (backup: string): Text => ({
    en: `What was saved here is damaged and could not be read, so you are starting afresh. Saving again moves it to “${backup}” in this browser’s local storage.`,
    'zh-cn': `之前保存的内容已损坏，无法读取，因此从头开始。再次保存时，它会被移到浏览器本地存储的“${backup}”中。`,
  }),
  newer: (backup: string): Text => ({
    en: `What was saved here comes from a newer edition of the book. Reload the page to read it. Saving again moves it to “${backup}” in this browser’s local storage.`,
    'zh-cn': `之前保存的内容来自本书的更新版本，请刷新页面后再读取。再次保存时，它会被移到浏览器本地存储的“${backup}”中。`,
  }),
  linkDamaged: {
    en: 'This share link is cut off or damaged, so its code could not be read. Ask for the whole link. Your own drafts are untouched.',
    'zh-cn': '这个分享链接不完整或已损坏，无法读出其中的代码。请向对方要完整的链接。你自己的草稿不受影响。',
  },
  linkNewer: {
    en: 'This share link was made by a newer edition of the book. Reload the page to fetch that edition.',
    'zh-cn': '这个分享链接由本书的更新版本生成。请刷新页面以获取新版本。',
  },
  linkTooLarge: {
    en: 'A share link may hold at most 256 KB once unpacked, and this is more. Shorten the code, or send it as a file.',
    'zh-cn': '分享链接解压后最多 256 KB，这里超出了上限。请精简代码，或改用文件发送。',
  },
  progress: (solved: number, total: number): Text => ({
    en: `${solved} of ${total} exercises solved`,
    'zh-cn': `已完成 ${solved}/${total} 道练习`,
  }),
};
