import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import { strings } from './strings.ts';

/** The first items of a list that may be thousands long, and a button for more while any are hidden. */
export function usePaging<T>(
  items: readonly T[],
  first: number,
  lang: Language,
): [readonly T[], JSX.Element | false] {
  const [count, setCount] = useState(first);
  const more = items.length > count && (
    <button type="button" class="manifest-link" onClick={() => setCount(count + Math.max(first, 100))}>
      {strings.more(items.length - count)[lang]}
    </button>
  );
  return [items.slice(0, count), more];
}
