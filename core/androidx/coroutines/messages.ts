import type { Text } from '../../common/text.ts';

export const messages = {
  notSuspendCall: (given: string): Text => ({
    en: `yield needs a call that suspends, such as delay(1000), job.join() or flow.collect(…), but got ${given}.`,
    'zh-cn': `yield 后面应当是会挂起的调用，例如 delay(1000)、job.join() 或 flow.collect(…)，但收到的是 ${given}。`,
  }),
  notYielded: (call: string): Text => ({
    en: `${call}(…) was called but not yielded, so it did nothing. Inside launch(function* () { … }), write yield ${call}(…).`,
    'zh-cn': `调用了 ${call}(…) 却没有 yield 它，所以它什么都没做。请在 launch(function* () { … }) 里写成 yield ${call}(…)。`,
  }),
  noAsync: (call: string): Text => ({
    en: `${call} cannot take an async function, which would run outside virtual time. Write function* () { yield delay(1000); }.`,
    'zh-cn': `${call} 不能接收 async 函数，因为它会在虚拟时间之外运行。请写成 function* () { yield delay(1000); }。`,
  }),
  notBlock: (call: string, given: string): Text => ({
    en: `${call} needs a block to run as its last argument, but got ${given}. Write function* () { … }.`,
    'zh-cn': `${call} 的最后一个参数应当是要运行的代码块，但收到的是 ${given}。请写成 function* () { … }。`,
  }),
  notContext: (call: string, given: string): Text => ({
    en: `${call} needs a dispatcher, such as Dispatchers.IO, or a Job, but got ${given}.`,
    'zh-cn': `${call} 需要一个调度器（例如 Dispatchers.IO）或一个 Job，但收到的是 ${given}。`,
  }),
  notLifecycle: (call: string, given: string): Text => ({
    en: `${call} needs a Lifecycle or its owner, such as this, but got ${given}.`,
    'zh-cn': `${call} 需要一个 Lifecycle 或它的所有者（例如 this），但收到的是 ${given}。`,
  }),
};
