import type { Language } from '@core/common/text.ts';
import type { Snapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { degreesOf, insetOf, percent } from '../geometry.ts';
import { strings } from '../strings.ts';
import type { ActionHandler } from '../surface.ts';
import { type Axis, type Handle, sizeText } from './handle.ts';
import type { Relaunch } from './relaunch-in-resize.ts';
import { shareOf, Thresholds } from './Thresholds.tsx';
import { type ToDp, useHandle } from './use-handle.ts';

interface Props {
  readonly lang: Language;
  readonly state: Snapshot;
  readonly handle: Handle;
  readonly act: ActionHandler | null;
  readonly relaunch: Relaunch | null;
  /** How far the body is turned counter-clockwise on the page, in degrees. */
  readonly bodyAngle: number;
  readonly onGrab: () => void;
}

/** The handle and the thresholds. They are the book's and not the device's, so they lie over the glass and reach past it. */
export function ResizeLayer({ lang, state, handle, act, relaunch, bodyAngle, onGrab }: Props): JSX.Element {
  const { rotation, stableFrame: frame } = state.display.picture;
  const { kind, axis, origin, least, most, windows } = handle;
  const area = useRef<HTMLDivElement>(null);
  const knob = useRef<HTMLDivElement>(null);
  const grab = (): ToDp => {
    const { offsetWidth = 1, offsetHeight = 1 } = area.current ?? {};
    const upright = new DOMMatrix().rotate(bodyAngle - degreesOf(rotation));
    knob.current?.focus({ preventScroll: true, focusVisible: false });
    onGrab();
    return (pageX, pageY) => {
      const { x, y } = upright.transformPoint({ x: pageX, y: pageY });
      return { width: (x * frame.width) / offsetWidth, height: (y * frame.height) / offsetHeight };
    };
  };
  const { reach, dragging, pointer, onKeyDown } = useHandle(handle, act, grab);
  const place = (along: Axis): string => percent(shareOf(origin[along] + reach[along], along, frame));
  const relaunched = state.system.tasks.find(({ id }) => id === relaunch?.window?.task)?.bounds;

  return (
    <div
      class="phone-picture resize"
      data-turn={degreesOf(rotation)}
      data-windowed
      data-kind={kind}
      data-dragging={dragging}
      style={{ rotate: `${degreesOf(rotation)}deg` }}
    >
      <div ref={area} class="resize-area">
        <Thresholds thresholds={handle.thresholds} frame={frame} />
        {relaunched && (
          <div
            key={relaunch?.decision.id}
            class="resize-flash"
            style={{ inset: insetOf(relaunched, frame) }}
          />
        )}
        {windows.map((bounds, index) => (
          <div
            key={`size ${index}`}
            class="resize-size"
            style={{ inset: insetOf(bounds, frame) }}
            aria-hidden="true"
          >
            <span>{sizeText(bounds)}</span>
          </div>
        ))}
        {kind === 'divider' && (
          <div
            key="bar"
            class="resize-line resize-bar"
            data-axis={axis}
            style={{ '--at': place(axis) }}
            {...pointer}
          />
        )}
        {/* biome-ignore lint/a11y: either role takes these attributes and keys. */}
        <div
          key="knob"
          ref={knob}
          class="resize-knob"
          data-axis={kind === 'divider' ? axis : undefined}
          style={{ '--x': place('width'), '--y': place('height') }}
          role={kind === 'divider' ? 'separator' : 'slider'}
          tabIndex={0}
          aria-label={strings[kind][lang]}
          aria-orientation={kind === 'divider' && axis === 'width' ? 'vertical' : 'horizontal'}
          aria-valuemin={least[axis]}
          aria-valuemax={most[axis]}
          aria-valuenow={reach[axis]}
          aria-valuetext={windows.map((bounds) => `${sizeText(bounds)} dp`).join(', ')}
          aria-disabled={!act}
          onFocus={onGrab}
          onKeyDown={onKeyDown}
          {...pointer}
        >
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <path d="M4.5 10h11M7.5 7l-3 3 3 3M12.5 7l3 3-3 3" />
          </svg>
        </div>
      </div>
    </div>
  );
}
