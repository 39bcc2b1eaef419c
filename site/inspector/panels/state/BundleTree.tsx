import type { Language } from '@core/common/text.ts';
import type { ValueNode } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { shortName } from '../../viewer/event-names.ts';
import { Fact, List } from './Card.tsx';
import { strings } from './strings.ts';

/** A branch starts open while it and those above it have no more entries than this, multiplied together. */
const OPEN_BUDGET = 100;

interface Props {
  readonly lang: Language;
  readonly node: ValueNode;
  readonly budget?: number;
}

/** A closed branch draws nothing, so a Bundle of any size or depth costs little. */
export function BundleTree({ lang, node, budget = OPEN_BUDGET }: Props): JSX.Element {
  const { key, value, children } = node;
  const share = budget / Math.max(children?.length ?? 0, 1.5);
  const [chosen, setChosen] = useState<boolean | null>(null);
  const open = chosen ?? share >= 1;
  if (!children?.length)
    return <Fact name={key}>{children ? strings.emptyBundle[lang] : shortName(value)}</Fact>;
  return (
    <details open={open} onToggle={({ currentTarget }) => currentTarget.open !== open && setChosen(!open)}>
      <summary>
        {shortName(key)} <span class="state-aside">{shortName(value)}</span>
      </summary>
      {open && (
        <List lang={lang} items={children}>
          {(child) => <BundleTree lang={lang} node={child} budget={share} />}
        </List>
      )}
    </details>
  );
}
