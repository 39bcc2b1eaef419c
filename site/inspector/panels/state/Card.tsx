import type { Language, Text } from '@core/common/text.ts';
import type { ComponentChildren, JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import type { Tone } from '../../viewer/process-colours.ts';
import { strings } from './strings.ts';

const MOST_ITEMS = 40;

interface ListProps<T> {
  readonly lang: Language;
  readonly items: readonly T[];
  readonly children: (item: T) => ComponentChildren;
}

export function List<T>({ lang, items, children }: ListProps<T>): JSX.Element {
  return (
    <ul>
      {items.slice(0, MOST_ITEMS).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > MOST_ITEMS && (
        <li class="state-aside">{strings.more(items.length - MOST_ITEMS)[lang]}</li>
      )}
    </ul>
  );
}

export function Card<T>({ title, ...list }: ListProps<T> & { title: Text }): JSX.Element {
  return (
    <figure class="state-card">
      <figcaption>{title[list.lang]}</figcaption>
      {list.items.length > 0 ? <List {...list} /> : <p class="state-aside">{strings.none[list.lang]}</p>}
    </figure>
  );
}

interface FactProps {
  readonly name: unknown;
  readonly tone?: Tone;
  readonly aside?: readonly unknown[];
  readonly children?: ComponentChildren;
}

/** A name on the left and its value on the right. False asides are left out. */
export function Fact({ name, tone, aside = [], children }: FactProps): JSX.Element {
  return (
    <div class="state-fact">
      <span data-process={tone}>{shortName(name)}</span>{' '}
      <span class="state-aside">{aside.filter(Boolean).map(shortName).join(', ')}</span>{' '}
      <span class="state-value">{children}</span>
    </div>
  );
}
