import type { Text } from '../../../core/common/text.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import type { ScenarioProps } from '../build/cell.ts';

interface Entry extends ScenarioProps {
  readonly title: Text;
  readonly compare?: Defaults;
}

/** The playground's gallery. It opens on the first; a file's name is its address, `#example=counter`. */
export const EXAMPLES: readonly Entry[] = [
  { scenario: 'playground/counter', title: { en: 'A counter', 'zh-cn': '计数器' } },
  { scenario: 'playground/config-changes', title: { en: 'Handle it yourself', 'zh-cn': '自己处理变更' } },
  {
    scenario: 'playground/two-activities',
    title: { en: 'A starts B', 'zh-cn': 'A 启动 B' },
    compare: { api: 22 },
  },
  { scenario: 'playground/compose', title: { en: 'A list in Compose', 'zh-cn': '用 Compose 写的列表' } },
  { scenario: 'playground/coroutines', title: { en: 'Three coroutine scopes', 'zh-cn': '三种协程作用域' } },
  { scenario: 'playground/process-death', title: { en: 'Process death', 'zh-cn': '进程被杀' } },
  {
    scenario: 'playground/view-model',
    title: { en: 'A ViewModel and its SavedStateHandle', 'zh-cn': 'ViewModel 与 SavedStateHandle' },
  },
  {
    scenario: 'playground/app-settings',
    title: { en: 'In-app dark mode and language', 'zh-cn': '应用内的深色模式与语言' },
  },
  {
    scenario: 'playground/fragments',
    title: { en: 'Fragments on the back stack', 'zh-cn': '返回栈里的 Fragment' },
  },
  { scenario: 'playground/late-result', title: { en: 'A result that comes late', 'zh-cn': '迟到的结果' } },
  { scenario: 'playground/slow-app', title: { en: 'A slow app', 'zh-cn': '很慢的应用' }, api: 29 },
  {
    scenario: 'playground/large-screen',
    title: { en: 'Locked, on a tablet', 'zh-cn': '平板上的方向锁定' },
    model: 'tablet',
  },
];
