import type { Picture, Snapshot } from '@core/trace/snapshot.ts';
import type { ComponentChildren, JSX } from 'preact';
import { between } from '../viewer/untrusted.ts';
import { degreesOf, drawnRotation, swingOf } from './geometry.ts';
import { Key } from './Key.tsx';
import { strings } from './strings.ts';
import type { Surface } from './surface.ts';
import { isWindowed } from './task-windows.ts';
import { CrashNotice, Windows } from './Windows.tsx';

function StatusBar(): JSX.Element {
  return (
    <div class="phone-status" aria-hidden="true">
      <svg viewBox="0 0 26 10" aria-hidden="true">
        <path d="M5.5 9.5 0 2.6a8.6 8.6 0 0 1 11 0zM14 2h10v7H14zM24.5 4H26v3h-1.5z" />
      </svg>
    </div>
  );
}

function NavigationBar({ surface }: { surface: Surface }): JSX.Element {
  const keys = [
    { type: 'back', label: strings.backKey, shape: 'M9.5 2v8L2.5 6z' },
    { type: 'home', label: strings.homeKey, shape: 'M6 2a4 4 0 1 0 0 8a4 4 0 1 0 0-8' },
  ] as const;
  return (
    <div class="phone-navigation">
      {keys.map(({ type, label, shape }) => (
        <Key key={type} class="phone-key" surface={surface} action={{ type }} label={label[surface.lang]}>
          <svg viewBox="0 0 12 12" aria-hidden="true">
            <path d={shape} />
          </svg>
        </Key>
      ))}
    </div>
  );
}

interface LayerProps {
  readonly picture: Picture;
  readonly surface: Surface;
  readonly angle: number;
  readonly children?: ComponentChildren;
}

function Layer({ picture, surface, angle, children }: LayerProps): JSX.Element {
  return (
    <div
      class="phone-picture"
      data-turn={degreesOf(drawnRotation(picture))}
      data-windowed={isWindowed(picture) || undefined}
      data-night={picture.night === true}
      style={{ rotate: `${angle}deg`, '--font-scale': between(picture.fontScale, 0.5, 3) }}
    >
      <StatusBar />
      <div class="phone-desk" dir={picture.rightToLeft ? 'rtl' : 'ltr'}>
        <Windows picture={picture} surface={surface} />
        {children}
      </div>
      <NavigationBar surface={surface} />
    </div>
  );
}

interface Props {
  readonly state: Snapshot;
  readonly time: number;
  readonly surface: Surface;
}

/** What the glass shows at one moment: the picture, and any screenshot over it. */
export function Screen({ state, time, surface }: Props): JSX.Element {
  const { picture, cover, screenOn } = state.display;
  const { crash } = state.system;
  const swing = cover && swingOf(cover, drawnRotation(picture), time);
  // The other rotation animations leave each picture the way up that it was drawn.
  const angleOf = (drawn: Picture): number =>
    swing && cover.rotationAnimation === 'rotate' ? swing.angle : degreesOf(drawnRotation(drawn));
  return (
    <div class="phone-screen" aria-hidden={surface.still || undefined}>
      {screenOn ? (
        <Layer picture={picture} surface={surface} angle={angleOf(picture)}>
          {crash && <CrashNotice crash={crash} surface={surface} />}
        </Layer>
      ) : (
        <Key
          class="phone-off"
          surface={surface}
          action={{ type: 'screenOn' }}
          label={strings.wake[surface.lang]}
        />
      )}
      {screenOn && cover && swing && (
        <div
          class="phone-cover"
          data-held={!cover.animation}
          style={{ opacity: 1 - swing.progress }}
          aria-hidden="true"
        >
          <Layer
            picture={cover.screenshot}
            surface={{ ...surface, still: true, act: null }}
            angle={angleOf(cover.screenshot)}
          />
        </div>
      )}
    </div>
  );
}
