import type { Defaults } from '../../core/scenario/protocol.ts';
import type { Text } from '../../core/text.ts';
import type { ScenarioProps } from './build/cell.ts';

interface Entry extends ScenarioProps {
  readonly title: Text;
  readonly compare?: Defaults;
}

/** The playground's gallery. It opens on the first; a file's name is its address, `#example=counter`. */
export const EXAMPLES: readonly Entry[] = [
  { scenario: 'playground/counter', title: { en: 'A counter', 'zh-cn': '计数器' } },
];
