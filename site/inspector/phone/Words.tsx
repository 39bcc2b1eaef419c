import type { JSX } from 'preact';
import { plain } from '../viewer/untrusted.ts';
import type { Surface } from './surface.ts';

interface Props {
  readonly class: string;
  readonly text: unknown;
  readonly surface: Surface;
}

/** In a still, CSS paints the words, so that finding and selecting text meet only the real screen. */
export function Words({ class: name, text, surface }: Props): JSX.Element {
  return surface.still ? (
    <span class={name} data-words={plain(text)} />
  ) : (
    <span class={name}>{plain(text)}</span>
  );
}
