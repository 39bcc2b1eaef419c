import type { Thread } from '../os/thread.ts';
import type { Rotation } from '../platform/models.ts';
import type { Details } from '../trace/events.ts';
import { decide, record, within } from '../trace/record.ts';
import type { JudgeReading, Vector } from '../trace/snapshot.ts';
import { rounded, turnBetween } from './geometry.ts';

const TOPIC = 'WindowOrientationListener.onSensorChanged';
/** A hand is never still. Less movement than this, in degrees, would only fill the trace with tremor. */
const NOTICEABLE = 10;

/** Whether a reading tells anything that the last traced one did not. */
export function isNews(reading: JudgeReading, traced: JudgeReading | null): boolean {
  return (
    !traced ||
    reading.candidate !== traced.candidate ||
    reading.proposed !== traced.proposed ||
    reading.withheld !== traced.withheld ||
    Math.abs((reading.tilt ?? 0) - (traced.tilt ?? 0)) >= NOTICEABLE ||
    Math.abs(turnBetween(reading.angle ?? 0, traced.angle ?? 0)) >= NOTICEABLE
  );
}

/** Records a sample and the judge's verdict on it, and runs `then` as part of it. */
export function traceSample(
  thread: Thread,
  reading: JudgeReading,
  reported: Rotation | null,
  then: () => void,
): void {
  const name = thread.kernel.nameOf(TOPIC);
  const event = name && record(thread, 'message', TOPIC, name, null, { raw: spell(reading.raw) });
  within(thread, event, () => {
    decide('sensor-proposal', null, verdictOf(reading, reported));
    then();
  });
}

/** Rotations are in degrees here, as a reader sees them. */
function verdictOf(reading: JudgeReading, reported: Rotation | null): Details & { outcome: string } {
  const { tilt, angle, candidate, proposed, withheld } = reading;
  const unreported = withheld === null ? 'unchanged' : 'withhold';
  return {
    outcome: reported === null ? unreported : 'propose',
    filtered: spell(reading.filtered),
    tilt: tilt === null ? null : rounded(tilt),
    angle: angle === null ? null : rounded(angle) % 360,
    candidate: candidate === null ? null : candidate * 90,
    proposed: proposed === null ? null : proposed * 90,
    withheld,
  };
}

function spell(vector: Vector): string {
  return `${rounded(vector[0], 1)}, ${rounded(vector[1], 1)}, ${rounded(vector[2], 1)}`;
}
