import type { SystemSnapshot } from '../../trace/snapshot.ts';
import { touch, traceCalls } from '../os/tracing.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';

/** Illustrative: how long the lock screen takes to come or go. */
const KEYGUARD_DELAY = 100;

/** Locks the device when the screen goes off, and keeps activities asleep until it is unlocked. */
export class KeyguardController {
  /** The user has set a screen lock. */
  enabled = false;
  locked = false;
  private readonly am: ActivityManagerService;

  constructor(am: ActivityManagerService) {
    this.am = am;
  }

  get state(): SystemSnapshot['screenLock'] {
    if (!this.enabled) return 'none';
    return this.locked ? 'locked' : 'unlocked';
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    touch('system');
    if (!enabled) this.keyguardGoingAway();
  }

  onScreenTurnedOff(): void {
    if (!this.enabled || this.locked) return;
    this.locked = true;
    touch('system');
    this.showLater(true);
  }

  /** Whether activities wake before or after the lock screen lets go of the display decides if they are relaunched. */
  keyguardGoingAway(): void {
    const { facts, sleep, wm } = this.am;
    if (!this.locked) return;
    this.locked = false;
    touch('system');
    if (facts.keyguardLeavesFirst) wm.keyguard.setShowing(false);
    sleep.wakeIfPossible();
    this.showLater(false);
  }

  private showLater(showing: boolean): void {
    const { handler, wm } = this.am;
    const run = (): void => {
      wm.keyguard.setShowing(showing);
      wm.reconsiderRotation();
    };
    handler.remove('Keyguard.SHOW');
    handler.remove('Keyguard.HIDE');
    if (showing) handler.send('Keyguard.SHOW', run, { delay: KEYGUARD_DELAY });
    else handler.send('Keyguard.HIDE', run, { delay: KEYGUARD_DELAY });
  }
}

traceCalls(KeyguardController, 'KeyguardController', ['keyguardGoingAway']);
