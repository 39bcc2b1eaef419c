import { decide, traceCalls } from '../os/tracing.ts';
import type { Rotation } from '../platform/models.ts';
import { fixedAxis, type ScreenOrientation } from '../res/screen-orientation.ts';
import type { AppWindowToken } from './app-window-token.ts';
import { axisOf } from './letterbox.ts';
import type { WindowManagerService } from './window-manager-service.ts';

/** Lets an opening activity draw in the rotation that it needs, and turns the display only afterwards. */
export class FixedRotation {
  /** The activities that are laid out in `rotation`, whatever the display's. */
  tokens: readonly AppWindowToken[] = [];
  rotation: Rotation = 0;
  private opening = false;
  private readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  /** The display stays as it is until the rotated activity has drawn. */
  get holdsDisplay(): boolean {
    return this.opening && this.isOnScreen;
  }

  get isOnScreen(): boolean {
    return this.tokens.some((token) => token.visibleRequested && this.wm.display.tokens.includes(token));
  }

  /** `orientation` is what the display is being asked for, now that this activity is coming to the front. */
  onActivityOpening(token: AppWindowToken, orientation: ScreenOrientation): void {
    const { display, displayRotation, facts } = this.wm;
    if (!facts.hasFixedRotation || !token.inFullscreenTask || display.waitingForConfig) return;
    const rotation = displayRotation.rotationIfAsked(orientation);
    const eligible = !token.entry.translucent && !token.reportedVisible && token.visibleRequested;
    const sameShape = fixedAxis(orientation) === axisOf(display.config);
    if (this.holdsDisplay && rotation === this.rotation) this.set([...this.tokens, token], rotation);
    else if (eligible && rotation !== displayRotation.rotation && !sameShape) this.start(token, rotation);
    else this.clear();
  }

  /** The activity has drawn, so the display may turn under it. Returns whether it was being held. */
  release(): boolean {
    const wasOpening = this.opening;
    this.opening = false;
    return wasOpening;
  }

  /** The display has caught up, or no longer needs to. Returns whether any activity was rotated. */
  clear(): boolean {
    const rotated = this.tokens.length > 0;
    this.opening = false;
    if (rotated) this.set([], 0);
    return rotated;
  }

  start(token: AppWindowToken, rotation: Rotation): void {
    const from = this.wm.display.rotation * 90;
    decide('fixed-rotation', token, { outcome: 'rotated', from, to: rotation * 90 });
    this.opening = true;
    this.set([token], rotation);
  }

  private set(tokens: readonly AppWindowToken[], rotation: Rotation): void {
    this.tokens = tokens;
    this.rotation = rotation;
    this.wm.tree.invalidate();
  }
}

traceCalls(FixedRotation, 'FixedRotation', ['start']);
