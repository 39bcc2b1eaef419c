import { type Entries, inChapter } from '../entry.ts';

export const THREAD_TOPICS: Entries = inChapter('survival', {
  'Thread.run': [
    'A thread that the app started runs until it sleeps or ends, whatever has become of its activity.',
    '应用启动的线程开始运行，直到休眠或结束，不受 Activity 重建的影响。',
  ],
  'Toast.show': [
    'The app shows a toast, which outlives the activity and which this phone does not draw.',
    '应用显示了一条 Toast，它不随 Activity 消失；这里的手机不会把它画出来。',
  ],
});
