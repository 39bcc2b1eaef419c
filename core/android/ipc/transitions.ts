/** The system's one-way calls into the shell, which lives in the system UI's process. */
export interface ITransitionPlayer {
  requestStartTransition(id: number): void;
  onTransitionReady(id: number, duration: number): void;
}

export interface IWindowOrganizerController {
  startTransition(id: number): void;
  finishTransition(id: number): void;
}

/** Illustrative, as are all durations that are not timeouts. */
export const TURN_ANIMATION = 300;
export const FRAME = 16;
