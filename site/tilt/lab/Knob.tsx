import { turnBetween } from '@core/android/sensor/geometry.ts';
import type { ComponentChildren, JSX, TargetedKeyboardEvent, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';

/** Degrees for each key. */
const STEPS: Readonly<Record<string, number>> = { ArrowUp: 5, ArrowDown: -5, PageUp: 45, PageDown: -45 };

interface Props {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [min: number, max: number];
  /** Which way round the value grows. */
  readonly clockwise: boolean;
  /** The value is not yet brought into the range. */
  readonly onChange: (value: number) => void;
  readonly children: ComponentChildren;
}

/** Degrees clockwise from the top of the element's centre to the pointer. */
function bearingOf({ currentTarget, clientX, clientY }: TargetedPointerEvent<HTMLElement>): number {
  const { x, y, width, height } = currentTarget.getBoundingClientRect();
  return (Math.atan2(clientX - x - width / 2, y + height / 2 - clientY) * 180) / Math.PI;
}

/** A round drawing, 200 units across, that is turned by dragging round its centre or with the arrow keys. */
export function Knob({ label, value, range, clockwise, onChange, children }: Props): JSX.Element {
  const drag = useRef<{ bearing: number; value: number } | null>(null);
  const direction = clockwise ? 1 : -1;

  const grab = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.buttons !== 1) return;
    drag.current = { bearing: bearingOf(event), value };
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const onPointerMove = (event: TargetedPointerEvent<HTMLElement>): void => {
    // The press may have come while the page's script was still loading.
    if (!drag.current && (event.pointerType === 'touch' || event.currentTarget.matches(':active')))
      grab(event);
    if (!drag.current) return;
    const bearing = bearingOf(event);
    const turned = drag.current.value + direction * turnBetween(drag.current.bearing, bearing);
    drag.current = { bearing, value: turned };
    onChange(Math.round(turned));
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const steps = { ...STEPS, ArrowRight: 5 * direction, ArrowLeft: -5 * direction, Home: -value };
    if (!Object.hasOwn(steps, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const step = steps[event.key as keyof typeof steps];
    onChange(value + (event.shiftKey && event.key.startsWith('Arrow') ? Math.sign(step) : step));
  };

  return (
    <div
      class="lab-knob"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={range[0]}
      aria-valuemax={range[1]}
      aria-valuenow={value}
      aria-valuetext={`${value}°`}
      onPointerDown={grab}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        drag.current = null;
      }}
      onKeyDown={onKeyDown}
    >
      <svg viewBox="-100 -100 200 200" aria-hidden="true">
        {children}
      </svg>
    </div>
  );
}
