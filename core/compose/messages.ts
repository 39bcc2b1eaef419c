import type { Text } from '../common/text.ts';

export const messages = {
  notComposing: (call: string): Text => ({
    en: `${call} is a composable, so call it in the content of setContent or in another composable. It cannot be called in a click handler, an effect or the calculation of remember, and in a LazyColumn only inside item or items.`,
    'zh-cn': `${call} 是可组合函数，只能在 setContent 的内容或其他可组合函数里调用，不能在点击回调、副作用或 remember 的计算函数里调用；在 LazyColumn 里则要放进 item 或 items。`,
  }),
  needs: (call: string, example: string, given: string): Text => ({
    en: `${call} cannot take ${given}. Write it as ${example}.`,
    'zh-cn': `${call} 不能接收 ${given}。请写成 ${example}。`,
  }),
  needsKey: (call: string): Text => ({
    en: `${call} needs at least one key, which says when to start again. To run it once per composition, write ${call}(true, …).`,
    'zh-cn': `${call} 至少需要一个 key，用来决定何时重新开始。如果每个组合只运行一次，请写成 ${call}(true, …)。`,
  }),
  needsCleanUp: (call: string, clause: string): Text => ({
    en: `The block of ${call} must return ${clause}(() => { … }).`,
    'zh-cn': `${call} 的代码块必须返回 ${clause}(() => { … })。`,
  }),
  outsideList: (call: string): Text => ({
    en: `${call} can be called only in the content of a LazyColumn.`,
    'zh-cn': `${call} 只能在 LazyColumn 的内容里调用。`,
  }),
  option: (call: string): Text => ({ en: `option of ${call}`, 'zh-cn': ` ${call} 选项` }),
};
