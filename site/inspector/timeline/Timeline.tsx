import type { Text } from '@core/common/text.ts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { strings } from '../strings.ts';
import { eventTitle } from '../viewer/event-names.ts';
import type { ViewerProps } from '../viewer/props.ts';
import { marksOf, TRACK } from './timeline-marks.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

const ICONS = {
  previousAction: 'M3 3h2v10H3zM13 3v10L6 8z',
  previousStep: 'M10.3 2.6 11.7 4l-4 4 4 4-1.4 1.4L4.9 8z',
  play: 'M4.5 2.5v11L13.5 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  nextStep: 'M5.7 2.6 4.3 4l4 4-4 4 1.4 1.4L11.1 8z',
  nextAction: 'M11 3h2v10h-2zM3 3v10l7-5z',
};

function Transport({ viewer, lang }: ViewerProps): JSX.Element {
  const key = (name: keyof typeof ICONS, onClick: () => void): JSX.Element => {
    const label: Text = strings[name];
    return (
      <button
        type="button"
        class={name.endsWith('Action') ? 'timeline-key timeline-extra' : 'timeline-key'}
        aria-label={label[lang]}
        title={label[lang]}
        onClick={onClick}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d={ICONS[name]} />
        </svg>
      </button>
    );
  };
  return (
    <div class="timeline-keys">
      {key('previousAction', () => viewer.stepAction(-1))}
      {key('previousStep', () => viewer.step(-1))}
      {viewer.playing.value ? key('pause', () => viewer.pause()) : key('play', () => viewer.play())}
      {key('nextStep', () => viewer.step(1))}
      {key('nextAction', () => viewer.stepAction(1))}
    </div>
  );
}

function Scrubber({ viewer, lang }: ViewerProps): JSX.Element {
  // Preact keeps the handlers of a first render, so the trace itself must stay out of their scope.
  const count = viewer.events.value.length;
  const index = viewer.index.value;
  const selected = viewer.selected.value;
  const marks = useMemo(() => marksOf(viewer.keyEvents.value, count), [viewer.keyEvents.value]);
  const place = selected ? strings.position(index + 1, count, eventTitle(selected)) : strings.now;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'PageUp') viewer.stepAction(1);
    else if (event.key === 'PageDown') viewer.stepAction(-1);
    else if (event.key !== ' ') return;
    else if (viewer.playing.value) viewer.pause();
    else viewer.play();
    event.preventDefault();
  };
  return (
    <div class="timeline-track">
      <svg viewBox={`0 0 ${TRACK} 10`} preserveAspectRatio="none" aria-hidden="true">
        <path class="timeline-rail" d={`M0 5H${TRACK}`} />
        <path class="timeline-covers" d={marks.covers} />
        <path class="timeline-actions" d={marks.actions} />
      </svg>
      <input
        type="range"
        max={count}
        value={index}
        autocomplete="off"
        aria-label={strings.timeline[lang]}
        title={strings.marks[lang]}
        aria-valuetext={place[lang]}
        onInput={({ currentTarget }) => viewer.seekIndex(currentTarget.valueAsNumber)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

function Clock({ viewer, lang }: ViewerProps): JSX.Element {
  return (
    <span class="timeline-clock" title={strings.virtualTime[lang]}>
      {strings.milliseconds((viewer.selected.value ?? viewer.report.value)?.time ?? 0)}
    </span>
  );
}

/** On the slider, the arrows step, Page Up and Page Down go by action, and Space plays. */
export function Timeline(props: ViewerProps): JSX.Element {
  const { viewer, lang } = props;
  return (
    <div class="timeline">
      <Transport {...props} />
      <Scrubber {...props} />
      <Clock {...props} />
      <select
        class="panel-select timeline-extra"
        aria-label={strings.speed[lang]}
        value={viewer.speed.value}
        onChange={({ currentTarget }) => {
          viewer.speed.value = Number(currentTarget.value);
        }}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>{`${speed}×`}</option>
        ))}
      </select>
    </div>
  );
}
