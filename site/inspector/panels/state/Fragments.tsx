import type { Text } from '@core/common/text.ts';
import type { FragmentSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import { Card, Fact } from './Card.tsx';
import type { CardProps } from './cards.tsx';

const TITLE: Text = { en: 'Fragments', 'zh-cn': 'Fragment' };
const NO_VIEW: Text = { en: 'no view', 'zh-cn': '没有视图' };
const inside = (parent: string): Text => ({ en: `in ${parent}`, 'zh-cn': `位于 ${parent}` });
const PLACES: Readonly<Record<FragmentSnapshot['place'], Text | null>> = {
  added: null,
  hidden: { en: 'hidden', 'zh-cn': '已隐藏' },
  detached: { en: 'detached', 'zh-cn': '已 detach' },
  backStack: { en: 'back stack', 'zh-cn': '返回栈' },
  removed: { en: 'removed', 'zh-cn': '已移除' },
};

/** Left out while the app has none. */
export function Fragments({ lang, state, palette }: CardProps): JSX.Element | null {
  const rows = state.apps.flatMap(({ process, activities }) =>
    activities.flatMap(({ fragments }) => fragments.map((fragment) => ({ ...fragment, process }))),
  );
  if (rows.length === 0) return null;
  return (
    <Card lang={lang} title={TITLE} items={rows}>
      {({ process, label, parent, state: stage, place, hasView }) => (
        <Fact
          name={label}
          tone={palette(process)}
          aside={[parent && inside(parent)[lang], PLACES[place]?.[lang], !hasView && NO_VIEW[lang]]}
        >
          {shortName(stage)}
        </Fact>
      )}
    </Card>
  );
}
