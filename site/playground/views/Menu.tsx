import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  readonly class: string;
  readonly label: string;
  /** Drawn in place of the label. */
  readonly icon?: JSX.Element;
  readonly children: ComponentChildren;
}

/** It stays open while it is used, since its actions often come in pairs: off and on, kill and open. */
export function Menu({ class: name, label, icon, children }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => (open && menu.current ? onDismiss(menu.current, () => setOpen(false)) : undefined), [open]);
  const closeIfDone = ({ target }: MouseEvent): void => {
    if (!(target as Element).closest('[data-closes-menu]')) return;
    menu.current?.querySelector('button')?.focus();
    setOpen(false);
  };
  return (
    <div class={name} ref={menu}>
      <button
        type="button"
        class={icon ? 'cell-button cell-icon' : 'cell-button'}
        aria-label={icon && label}
        title={icon && label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {icon ?? label}
      </button>
      {open && (
        // biome-ignore lint/a11y: it only hears the clicks of the buttons inside it, by key too
        <div class="cell-menu" onClick={closeIfDone}>
          {children}
        </div>
      )}
    </div>
  );
}

/** Calls `close` on Escape, or when the pointer or the focus goes elsewhere. Returns a way to stop. */
function onDismiss(menu: HTMLElement, close: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const closeIfOutside = ({ target }: Event): void => {
    if (!menu.contains(target as Node)) close();
  };
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    menu.querySelector('button')?.focus();
    close();
  };
  document.addEventListener('pointerdown', closeIfOutside, { signal });
  document.addEventListener('focusin', closeIfOutside, { signal });
  document.addEventListener('keydown', closeOnEscape, { signal });
  return () => listening.abort();
}
