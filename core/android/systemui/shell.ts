import type { ITransitionPlayer, IWindowOrganizerController } from '../ipc/transitions.ts';
import { FrameworkHandler } from '../os/looper.ts';
import { type OsProcess, Thread } from '../os/thread.ts';

/** The window manager's shell: the part of the system UI that starts transitions and plays their animations. */
export class Shell implements ITransitionPlayer {
  private readonly handler: FrameworkHandler;
  private readonly organizer: IWindowOrganizerController;

  constructor(process: OsProcess, organizer: IWindowOrganizerController) {
    this.handler = new FrameworkHandler(new Thread(process, 'wmshell.main'));
    this.organizer = organizer;
  }

  requestStartTransition(id: number): void {
    this.handler.send('Transitions.requestStartTransition', () => this.organizer.startTransition(id));
  }

  onTransitionReady(id: number, duration: number): void {
    this.handler.send('Transitions.onFinish', () => this.organizer.finishTransition(id), {
      delay: duration,
    });
  }
}
