import type { DeviceAction } from '@core/scenario/protocol.ts';
import { useRef, useState } from 'preact/hooks';
import type { ActionHandler } from './surface.ts';

export interface RoundTrip {
  send(action: DeviceAction): void;
  /** While input is on its way, the snapshot is older than the control and must not overwrite it. */
  waiting(): boolean;
}

/** Sends a control's input to the device, and draws the control again once all of it is answered. */
export function useRoundTrip(act: ActionHandler | null): RoundTrip {
  const pending = useRef(0);
  const [, setAnswers] = useState(0);
  const answered = (): void => {
    if (--pending.current === 0) setAnswers((count) => count + 1);
  };
  return {
    send(action: DeviceAction): void {
      if (!act) return;
      pending.current++;
      Promise.resolve(act(action)).then(answered, answered);
    },
    waiting: (): boolean => pending.current > 0,
  };
}
