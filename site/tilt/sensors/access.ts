/** Why the real sensor cannot be used. */
export type Problem = 'insecure' | 'blocked' | 'denied' | 'absent';

interface Asking {
  requestPermission?: () => Promise<string>;
}

interface Policy {
  allowsFeature(feature: string): boolean;
}

/** Only Chromium says. `undefined` elsewhere. */
function policyAllowsSensors(): boolean | undefined {
  const { permissionsPolicy, featurePolicy } = document as {
    permissionsPolicy?: Policy;
    featurePolicy?: Policy;
  };
  const policy = permissionsPolicy ?? featurePolicy;
  return policy && ['accelerometer', 'gyroscope'].every((feature) => policy.allowsFeature(feature));
}

/** `frameElement` is null in a frame only if its parent has another origin. */
const inForeignFrame = (): boolean => window.self !== window.top && window.frameElement === null;

/** A browser that does not tell its policy just refuses, or stays silent, inside another site's frame. */
export function unlessFramed(problem: Problem): Problem {
  return policyAllowsSensors() === undefined && inForeignFrame() ? 'blocked' : problem;
}

let earlyAnswer: Promise<Problem | null> | null = null;

/** For a tap on a cell that has not loaded. Its replay is no gesture, so it must be given this answer. */
export function requestAccessEarly(): void {
  earlyAnswer = ask();
}

/** Must be called from the tap itself, before anything is awaited, or iOS refuses to show its prompt. */
export function requestAccess(): Promise<Problem | null> {
  // An impatient reader's taps are replayed in one go, and share the answer.
  queueMicrotask(() => {
    earlyAnswer = null;
  });
  return earlyAnswer ?? ask();
}

async function ask(): Promise<Problem | null> {
  if (!window.isSecureContext) return 'insecure';
  if (policyAllowsSensors() === false) return 'blocked';
  const events = [window.DeviceOrientationEvent, window.DeviceMotionEvent] as (Asking | undefined)[];
  if (!events.some(Boolean)) return 'absent';

  // Motion only adds shaking, so the answer for orientation is the one that counts.
  const [orientation] = await Promise.allSettled(events.map(async (type) => type?.requestPermission?.()));
  return orientation.status === 'rejected' || orientation.value === 'denied' ? unlessFramed('denied') : null;
}
