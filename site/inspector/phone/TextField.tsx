import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { plain } from '../viewer/untrusted.ts';
import { strings } from './strings.ts';
import type { ViewProps } from './surface.ts';
import { useRoundTrip } from './use-round-trip.ts';

/** The input is ahead of the device while the reader types, and follows the device at all other times. */
export function TextField({ view, surface }: ViewProps): JSX.Element {
  const text = plain(view.text, Number.POSITIVE_INFINITY).replaceAll(/[\r\n]/g, ' ');
  const input = useRef<HTMLInputElement>(null);
  const composing = useRef(false);
  const trip = useRoundTrip(surface.act);
  const send = (): void =>
    trip.send({ type: 'replaceText', key: view.key, text: input.current?.value ?? '' });

  useLayoutEffect(() => {
    const field = input.current;
    if (!field) return;
    const onComposition = (event: Event): void => {
      composing.current = event.type === 'compositionstart';
    };
    field.addEventListener('compositionstart', onComposition);
    field.addEventListener('compositionend', onComposition);
  }, []);

  useLayoutEffect(() => {
    const field = input.current;
    if (field && field.value !== text && !trip.waiting() && !composing.current) field.value = text;
  });

  return (
    <input
      ref={input}
      class="phone-field"
      type="text"
      autocomplete="off"
      spellcheck={false}
      defaultValue={text}
      placeholder={plain(view.hint)}
      aria-label={plain(view.hint) || plain(view.id) || strings.field[surface.lang]}
      data-focused={view.focused === true}
      aria-invalid={Boolean(view.error)}
      disabled={!surface.act}
      onInput={send}
    />
  );
}
