export const strings = {
  depth: { en: 'Unfold', 'zh-cn': '展开' },
  depths: {
    actions: { en: 'Actions only', 'zh-cn': '仅操作' },
    messages: { en: 'Down to messages', 'zh-cn': '到消息一级' },
    calls: { en: 'Every call', 'zh-cn': '所有调用' },
  },
  blocking: { en: 'the caller waits', 'zh-cn': '调用方等待' },
  oneWay: { en: 'one-way', 'zh-cn': '单向' },
  queued: { en: 'queued message', 'zh-cn': '排队的消息' },
};
