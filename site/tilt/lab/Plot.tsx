import { rounded } from '@core/android/sensor/geometry.ts';
import type { Language } from '@core/common/text.ts';
import type { JudgeReading } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { strings } from './strings.ts';

const AXES = ['x', 'y', 'z'];
/** Milliseconds across, and m/s² either side of zero. */
const SPAN = 5000;
const REACH = 27;
/** Readings further apart than this had a rest between them, during which nothing moved. */
const REST = 250;

interface Props {
  readonly lang: Language;
  readonly history: readonly JudgeReading[];
  /** The time at the right edge. */
  readonly now: number;
}

/** A line in milliseconds before `now` and m/s², from edge to edge. */
function lineOf(
  readings: readonly JudgeReading[],
  now: number,
  series: 'raw' | 'filtered',
  axis: number,
): string {
  const height = (value: number): number => rounded(-Math.max(-REACH, Math.min(REACH, value)), 1);
  const steps = readings.map((reading, index) => {
    const [x, y] = [Math.round(reading.time - now), height(reading[series][axis])];
    const previous = readings[index - 1];
    if (!previous) return `M${-SPAN},${y}H${Math.max(x, -SPAN)}`;
    const rested = reading.time - previous.time > REST;
    return `${rested ? `H${x - REST}V${height(previous.raw[axis])}` : ''}L${x},${y}`;
  });
  return steps.length > 0 ? `${steps.join('')}H0` : '';
}

/** The last few seconds of each axis, as it was read and as the judge's filter left it. */
export function Plot({ lang, history, now }: Props): JSX.Element {
  const first = history.findLastIndex(({ time }) => time < now - SPAN);
  const readings = history.slice(Math.max(first, 0)).filter(({ time }) => time <= now);
  return (
    <figure class="lab-plot">
      <div role="img" aria-label={strings.plot[lang]}>
        {AXES.map((name, axis) => (
          <div key={name} class="lab-axis">
            <i>{name}</i>
            <svg
              viewBox={`${-SPAN} ${-REACH} ${SPAN} ${2 * REACH}`}
              preserveAspectRatio="none"
              aria-hidden="true"
            >
              <path class="lab-zero" d={`M${-SPAN},0H0`} />
              <path class="lab-raw" d={lineOf(readings, now, 'raw', axis)} />
              <path class="lab-filtered" d={lineOf(readings, now, 'filtered', axis)} />
            </svg>
            <span>{rounded(readings.at(-1)?.filtered[axis] ?? 0, 1).toFixed(1)}</span>
          </div>
        ))}
      </div>
      <figcaption>
        <span class="lab-key" data-series="raw">
          {strings.raw[lang]}
        </span>
        <span class="lab-key" data-series="filtered">
          {strings.filtered[lang]}
        </span>
        <span>{strings.plotUnits(SPAN / 1000)[lang]}</span>
      </figcaption>
    </figure>
  );
}
