import type { Defaults } from '../../../core/scenario/protocol.ts';

export interface Tag {
  readonly component: 'Cell' | 'Exercise' | 'Predict';
  readonly scenario: string;
  readonly defaults: Defaults;
}

const TAG = /<(Cell|Exercise|Predict)\s((?:"[^"]*"|[^">])*)>/g;

/** The cells and exercises in a page's MDX, in order. Their scenario and defaults must be literals. */
export function tagsOf(mdx: string): Tag[] {
  return [...mdx.matchAll(TAG)].map(([, component, attributes]) => {
    const literal = (name: string): string | undefined =>
      attributes.match(new RegExp(`\\b${name}=[{"']+([^}"']+)`))?.[1];
    const number = (name: string): number | undefined => Number(literal(name)) || undefined;
    const defaults = { api: number('api'), targetSdk: number('targetSdk'), model: literal('model') };
    return { component, scenario: literal('scenario'), defaults } as Tag;
  });
}
