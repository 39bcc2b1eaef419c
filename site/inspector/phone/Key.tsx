import type { DeviceAction } from '@core/scenario/protocol.ts';
import type { ComponentChildren, JSX } from 'preact';
import type { Surface } from './surface.ts';

interface Props {
  readonly class: string;
  readonly surface: Surface;
  readonly action: DeviceAction;
  readonly label?: string;
  readonly pressed?: boolean;
  readonly children?: ComponentChildren;
}

/** Anything on the screen that can be pressed. */
export function Key({ class: name, surface, action, label, pressed, children }: Props): JSX.Element {
  const { still, act } = surface;
  if (still) return <span class={name}>{children}</span>;
  return (
    <button
      type="button"
      class={name}
      aria-label={label}
      aria-pressed={pressed}
      disabled={!act}
      onClick={() => act?.(action)}
    >
      {children}
    </button>
  );
}
