import type { Details } from '../../trace/events.ts';
import type { JudgeReading, Vector } from '../../trace/snapshot.ts';
import type { Thread } from '../os/thread.ts';
import { decide, record, within } from '../os/tracing.ts';
import type { Rotation } from '../platform/models.ts';
import { angleOf, rounded, turnBetween } from './geometry.ts';

const TOPIC = 'WindowOrientationListener.onSensorChanged';
/** A hand is never still. Less than this, in degrees, is tremor or drift, and would only fill the trace. */
const NOTICEABLE = 10;

/** Whether a reading has a new verdict, or shows the filter a step further into a real turn. */
export function isNews(reading: JudgeReading, traced: JudgeReading | null): boolean {
  const { candidate, proposed, withheld, angle } = reading;
  if (candidate !== traced?.candidate || proposed !== traced.proposed || withheld !== traced.withheld)
    return true;
  if (angle === null || traced.angle === null || withheld === 'flat') return false;
  const [come, toGo] = [turnBetween(traced.angle, angle), turnBetween(angle, angleOf(reading.raw))];
  return Math.abs(come) >= NOTICEABLE && Math.abs(toGo) >= NOTICEABLE;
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
