import type { ITransitionPlayer, IWindowOrganizerController } from '../ipc/transitions.ts';
import { Log } from '../os/log.ts';
import { decide, traceCalls } from '../os/tracing.ts';
import { ScreenCover } from './screen-cover.ts';
import type { WindowState } from './window-state.ts';

const SYNC_TIMEOUT = 2000;

/** The window manager collects the change and waits for the windows; the shell starts it and animates it. */
export class TransitionController extends ScreenCover implements IWindowOrganizerController {
  player: ITransitionPlayer | null = null;
  /** The current transition. An answer about an earlier one is ignored. */
  private id = 0;
  private started = false;
  /** In a rotation the system bars catch up by themselves, and are not waited for. */
  private rotating = false;

  begin(): void {
    if (!this.held && this.wm.display.screenOn) this.requestStartTransition();
  }

  requestConfiguration(): void {
    // Until the shell has started the transition, the configuration is its to ask for.
    if (!this.held || this.started) this.wm.sendNewConfiguration();
  }

  requestStartTransition(): void {
    this.id++;
    this.started = false;
    this.rotating = this.wm.displayRotation.rotation !== this.wm.display.rotation;
    this.takeScreenshot('transition');
    this.wm.handler.send('BLASTSyncEngine.timeout', () => this.onSyncTimeout(), { delay: SYNC_TIMEOUT });
    this.player?.requestStartTransition(this.id);
  }

  startTransition(id: number): void {
    if (id !== this.id) return;
    this.started = true;
    this.applyDisplayChangeIfNeeded();
    this.wm.placer.requestTraversal();
  }

  applyDisplayChangeIfNeeded(): void {
    if (this.wm.display.waitingForConfig) this.wm.sendNewConfiguration();
  }

  awaitWindow(window: WindowState): void {
    if (this.held) window.orientationChanging = true;
  }

  /** A transition needs no telling: it waits for every visible activity. */
  awaitApp(): void {}

  revealIfReady(): void {
    if (this.held && this.started) this.tryFinish();
  }

  /** The sync is done when every visible activity has drawn and none is mid-relaunch. */
  tryFinish(): void {
    const { tokens, systemWindows } = this.wm.display;
    const undrawn = [
      ...tokens.filter((token) => token.visibleRequested && !token.allDrawn),
      ...systemWindows.filter((window) => !this.rotating && window.hasSurface && !window.isDrawn),
    ];
    const waitingFor = undrawn.map(({ traceLabel }) => traceLabel).join(', ');
    decide('transition-sync', null, { outcome: undrawn.length === 0 ? 'ready' : 'wait', waitingFor });
    if (undrawn.length === 0) this.onTransactionReady();
  }

  onTransactionReady(): void {
    this.wm.handler.remove('BLASTSyncEngine.timeout');
    for (const window of this.wm.display.windows) window.orientationChanging = false;
    this.animateAway();
    this.player?.onTransitionReady(this.id, this.duration);
  }

  finishTransition(id: number): void {
    if (id === this.id) this.finish();
  }

  private onSyncTimeout(): void {
    Log.w('BLASTSyncEngine', `Sync group ${this.id} timeout`);
    this.onTransactionReady();
  }
}

traceCalls(TransitionController, 'TransitionController', [
  'requestStartTransition',
  'applyDisplayChangeIfNeeded',
  'tryFinish',
  'onTransactionReady',
]);
