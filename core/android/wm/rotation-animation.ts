import type { RotationAnimation } from '../../trace/snapshot.ts';
import { decide } from '../os/tracing.ts';
import type { AppWindowToken } from './app-window-token.ts';
import type { WindowManagerService } from './window-manager-service.ts';

/** How the old picture gives way to the new. It turns, unless the activity on top has asked for something else. */
export function selectRotationAnimation(wm: WindowManagerService): RotationAnimation {
  const { display, displayRotation, facts, fixedRotation } = wm;
  if (display.rotation === displayRotation.rotation || !facts.choosesRotationAnimation) return 'rotate';
  if (fixedRotation.isOnScreen && fixedRotation.rotation === displayRotation.rotation) {
    decide('rotation-animation', fixedRotation.tokens[0], { outcome: 'already rotated' });
    return 'seamless';
  }

  const top = display.tokens.find(
    (it) => it.visibleRequested && it.inFullscreenTask && !it.entry.translucent,
  );
  const asked = top ? askedBy(top) : 'rotate';
  if (!top || asked === 'rotate') return 'rotate';
  const refused = asked === 'seamless' && !canRotateSeamlessly(wm, top);
  const outcome = refused ? facts.seamlessRotationFallback : asked;
  decide('rotation-animation', top, {
    outcome: refused ? 'not seamless' : outcome,
    asked,
    animation: outcome,
  });
  return outcome;
}

/** The manifest comes first. A window's own attribute may count only while it hides the status bar. */
function askedBy({ entry, windows }: AppWindowToken): RotationAnimation {
  const { facts } = entry.pkg;
  if (entry.rotationAnimation && facts.hasSeamlessRotation) return entry.rotationAnimation;
  const { fullscreen = false, rotationAnimation = 'rotate' } = windows[0]?.attributes ?? {};
  if (rotationAnimation === 'seamless') return facts.hasSeamlessRotation ? 'seamless' : 'rotate';
  return fullscreen || !facts.rotationAnimationNeedsFullscreen ? rotationAnimation : 'rotate';
}

/** It needs the display to itself, and a navigation bar that keeps its place on the glass, as a phone's does. */
function canRotateSeamlessly(
  { display, displayRotation }: WindowManagerService,
  top: AppWindowToken,
): boolean {
  const upsideDown = display.rotation === 2 || displayRotation.rotation === 2;
  const alone = display.tokens.every((token) => token === top || !token.visibleRequested);
  return alone && !upsideDown && !display.isLargeScreen;
}
