import { type Entries, inChapter } from '../entry.ts';

export const THREAD_TOPICS: Entries = inChapter('survival', {
  'Thread.run': [
    'A thread that the app started runs until it sleeps or ends. Recreating an activity does not stop it.',
    '应用启动的线程开始运行，直到休眠或结束。Activity 重建不会让它停下。',
  ],
  'Toast.show': [
    'The app shows a toast. The system draws it, so it outlives the activity; this phone leaves it out.',
    '应用显示了一条 Toast。它由系统绘制，不随 Activity 消失；这里的手机不会把它画出来。',
  ],
});
