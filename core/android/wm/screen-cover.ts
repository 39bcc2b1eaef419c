import type { Cover } from '../../trace/snapshot.ts';
import { FRAME, TURN_ANIMATION } from '../ipc/transitions.ts';
import { touch } from '../os/tracing.ts';
import type { AppWindowToken } from './app-window-token.ts';
import { selectRotationAnimation } from './rotation-animation.ts';
import type { WindowManagerService } from './window-manager-service.ts';
import type { WindowState } from './window-state.ts';

/** Hides the screen behind a screenshot until every window has drawn again. */
export abstract class ScreenCover {
  current: Cover | null = null;
  protected readonly wm: WindowManagerService;

  constructor(wm: WindowManagerService) {
    this.wm = wm;
  }

  /** The screenshot is up and not yet moving. */
  get held(): boolean {
    return this.current !== null && this.current.animation === null;
  }

  get animating(): boolean {
    return this.current !== null && this.current.animation !== null;
  }

  get defersRotation(): boolean {
    const { facts } = this.wm;
    return (
      (this.animating && facts.defersRotationWhileAnimating) ||
      (this.held && facts.defersRotationWhileCovered)
    );
  }

  /** Runs `deliver` when a touch or a key may reach a window. */
  dispatchInput(deliver: () => void): void {
    deliver();
  }

  /** The display is about to turn or change size. */
  abstract begin(): void;
  /** Sees to it that the activity manager fetches the configuration that the display is waiting for. */
  abstract requestConfiguration(): void;
  /** Holds the cover until this window has drawn. */
  abstract awaitWindow(window: WindowState): void;
  /** Holds the cover until this activity has a new window. `changes` of 0 asks only if it is up already. */
  abstract awaitApp(token: AppWindowToken, changes: number): void;
  /** Called after each layout: lifts the cover if nothing holds it any more. */
  abstract revealIfReady(): void;

  protected takeScreenshot(style: Cover['style']): void {
    const rotationAnimation = selectRotationAnimation(this.wm);
    this.show({ style, screenshot: this.wm.display.picture(), rotationAnimation, animation: null });
  }

  /** A jump cut and a seamless turn are over in a frame. */
  protected get duration(): number {
    const kind = this.current?.rotationAnimation;
    return kind === 'jumpcut' || kind === 'seamless' ? FRAME : TURN_ANIMATION;
  }

  protected animateAway(): void {
    const animation = { start: this.wm.process.kernel.elapsed, duration: this.duration };
    if (this.current) this.show({ ...this.current, animation });
  }

  /** Takes the cover away, and asks again for any rotation that it put off. */
  protected finish(): void {
    this.show(null);
    this.wm.reconsiderRotation();
  }

  private show(cover: Cover | null): void {
    this.current = cover;
    touch('display');
  }
}
