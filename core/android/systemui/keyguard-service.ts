import type { ActivityThread } from '../app/activity-thread.ts';
import type { IKeyguardService } from '../ipc/window-session.ts';

/** The system UI's end of the lock screen: it owns the window. */
export class KeyguardService implements IKeyguardService {
  private readonly thread: ActivityThread;

  constructor(thread: ActivityThread) {
    this.thread = thread;
  }

  showKeyguard(): void {
    const { handler, windows } = this.thread;
    handler.send('KeyguardViewManager.show', () =>
      windows.addView(null, { type: 'keyguard', title: 'Keyguard', token: null }),
    );
  }
}
