import { type ComponentChildren, hydrate, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { awaken } from '../loading/held-events.ts';
import type { CellStore } from '../state/cell-store.ts';

const UNTOUCHED = { __html: '' };

interface Props {
  readonly store: CellStore;
  readonly class: string;
  readonly children: ComponentChildren;
}

/**
 * A part of the cell that draws the trace. Pages carry no traces, so it stays as the build drew it
 * until the first run in the browser, and then becomes a Preact root of its own.
 */
export function HydrateOnRun({ store, class: name, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const first = store.firstOutput.value;
  useLayoutEffect(() => {
    const element = host.current;
    if (!first || !element) return;
    const asleep = element.hasAttribute('data-asleep');
    // Hydrating keeps the elements, and with them the focus and a click that is half made.
    if (asleep && first === 'same') hydrate(children, element);
    else {
      if (asleep) element.replaceChildren();
      render(children, element);
    }
    if (asleep) awaken(element);
  });
  if (!import.meta.env.SSR) return <div class={name} ref={host} dangerouslySetInnerHTML={UNTOUCHED} />;
  return (
    <div class={name} data-asleep>
      {children}
    </div>
  );
}
