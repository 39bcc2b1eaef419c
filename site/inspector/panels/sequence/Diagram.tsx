import { type TraceEvent, USER } from '@core/trace/events.ts';
import { type Party, type SequenceDetail, type Step, sequenceSteps } from '@core/trace/sequence-steps.ts';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { shortName } from '../../viewer/event-names.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { type Row, VirtualList } from '../../widgets/VirtualList.tsx';
import { lifelinesOf, openingStep } from './lifelines.ts';
import { strings } from './strings.ts';

interface Props extends ViewerProps {
  readonly events: readonly TraceEvent[];
  readonly detail: SequenceDetail;
}

const nameOf = ({ process, name }: Party): string => shortName(name ?? shortName(process).split('.').at(-1));

function shapeOf({ style, to }: Step, across: number): string {
  if (to.process === USER) return 'action';
  if (style === 'note') return 'note';
  if (across === 0) return 'self';
  return across > 0 ? 'right' : 'left';
}

/** The lifelines share the panel's width, so the app is in view beside the system. Only rows in view are drawn. */
export function Diagram({ viewer, lang, events, detail }: Props): JSX.Element {
  const steps = useMemo(() => sequenceSteps(events, detail), [events, detail]);
  const { parties, columnOf } = useMemo(() => lifelinesOf(steps), [steps]);
  const resting = useMemo(() => openingStep(steps, events), [steps]);
  const cursor = viewer.cursor.value;
  const selected = viewer.rewound.value ? lastAtOrBefore(steps, cursor, ({ eventId }) => eventId) : -1;
  const palette = viewer.palette.value;

  // Every call has more lifelines than fit, so that diagram also follows sideways.
  const box = useRef<HTMLDivElement>(null);
  const followed = steps[selected < 0 ? resting : selected];
  const column = followed ? columnOf(followed.to) : 0;
  useLayoutEffect(() => {
    const element = box.current;
    if (!element || detail !== 'calls') return;
    element.scrollLeft = ((column + 0.5) / parties.length) * element.scrollWidth - element.clientWidth / 2;
  }, [column, detail]);

  const row = (index: number): Row => {
    const step = steps[index];
    const [from, to] = [columnOf(step.from), columnOf(step.to)];
    return {
      class: step.eventId > cursor ? 'sequence-step panel-future' : 'sequence-step',
      'data-process': palette(step.to.process),
      style: { '--first': Math.min(from, to), '--across': Math.abs(to - from) },
      children: (
        <span
          class="sequence-mark"
          data-shape={shapeOf(step, to - from)}
          data-queued={step.style === 'queued'}
        >
          {from !== to && <span class="sr-only">{`${nameOf(step.from)} → ${nameOf(step.to)}: `}</span>}
          <span class="sequence-label">{`${shortName(step.label)}${step.times > 1 ? ` ×${step.times}` : ''}`}</span>
        </span>
      ),
    };
  };

  return (
    <div class="sequence" ref={box} data-detail={detail} style={{ '--lifelines': parties.length || 1 }}>
      <div class="sequence-heads" aria-hidden="true">
        {parties.map((party, index) => (
          <b key={index} data-process={palette(party.process)} title={shortName(party.name ?? party.process)}>
            {nameOf(party)}
          </b>
        ))}
      </div>
      <VirtualList
        role="listbox"
        label={strings.diagram[lang]}
        count={steps.length}
        onSelect={(index) => viewer.seek(steps[index].eventId)}
        {...{ selected, resting, row }}
      />
    </div>
  );
}
