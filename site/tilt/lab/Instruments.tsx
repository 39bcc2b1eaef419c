import type { Level } from '@core/android/platform/levels.ts';
import { rounded, wrap } from '@core/android/sensor/geometry.ts';
import { limitsFor } from '@core/android/sensor/judges.ts';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { usePartViewer } from '../../inspector/viewer/hooks.ts';
import type { ViewerProps } from '../../inspector/viewer/props.ts';
import { ErrorBoundary } from '../../inspector/widgets/ErrorBoundary.tsx';
import { activeTilt, stopTilting } from '../sensors/active-tilt.ts';
import { showCell } from '../sensors/page-turns.ts';
import type { Perform } from '../sensors/stream.ts';
import { AngleDial, type DialProps, TiltDial } from './Dials.tsx';
import { poseOf } from './emulated-motion.ts';
import { Lab } from './lab.ts';
import { Plot } from './Plot.tsx';
import { Replays } from './Replays.tsx';
import { strings } from './strings.ts';
import { Verdict } from './Verdict.tsx';

interface Props extends ViewerProps {
  readonly perform: Perform;
  /** The cell's root element. */
  readonly root: () => HTMLElement;
  /** Runs the cell again on another level. */
  readonly setApi: (api: Level) => Promise<unknown>;
}

type PartProps = Props & { readonly lab: Lab };

function Readouts({ lang, viewer, root, lab }: PartProps): JSX.Element | null {
  const [report, state, tilt] = [viewer.report.value, viewer.state.value, activeTilt.value];
  if (!report || !state) return null;
  const pose = lab.motion.pose.value ?? poseOf(state.sensor);
  const dial: DialProps = {
    lang,
    limits: limitsFor(report.api),
    pose: { angle: wrap(Math.round(pose.angle)), tilt: rounded(pose.tilt) },
    reading: state.sensor.reading,
    rotation: state.display.picture.rotation,
    onPose: (next) => lab.motion.hold(next),
  };
  return (
    <>
      <div class="lab-dials">
        <AngleDial {...dial} heldAngle={tilt && tilt.cell === root() ? tilt.heldAngle : null} />
        <TiltDial {...dial} />
      </div>
      <Verdict lang={lang} state={state} />
      <Plot lang={lang} history={lab.history.peek()} now={(viewer.selected.value ?? report).time} />
    </>
  );
}

function Buttons({ lang, viewer, lab }: PartProps): JSX.Element {
  const recorded = lab.recorded.value;
  const shake = (): void => {
    const state = viewer.state.value;
    if (state) lab.motion.shake(lab.motion.pose.value ?? poseOf(state.sensor));
  };
  return (
    <p class="lab-buttons">
      <button type="button" onClick={shake}>
        {strings.shake[lang]}
      </button>
      <button
        type="button"
        class="lab-record"
        data-on={recorded !== null}
        onClick={() => (recorded === null ? lab.record() : lab.stopRecording())}
      >
        {recorded === null ? strings.record[lang] : strings.stopRecording(recorded)[lang]}
      </button>
      {lab.replaying.value && (
        <button type="button" onClick={stopTilting}>
          {strings.stopReplay[lang]}
        </button>
      )}
    </p>
  );
}

function Recorded({ lang, viewer, lab, root, setApi }: PartProps): JSX.Element | null {
  const [recording, api] = [lab.recording.value, viewer.report.value?.api];
  if (!recording || !api || lab.recorded.value !== null) return null;
  const replay = (level: Level): void => {
    showCell(root());
    void lab.replay(() => setApi(level));
  };
  return <Replays lang={lang} recording={recording} api={api} onReplay={replay} />;
}

/** The tilt lab's dials, plot and recorder, which a cell shows beside its phone. */
export default function Instruments(props: Props): JSX.Element {
  const [lab] = useState(() => new Lab(props.viewer, props.perform));
  useLayoutEffect(() => lab.watch(), [lab]);
  // The lab must see every report, but need not draw every one.
  const part = { ...props, lab, viewer: usePartViewer(props.viewer) };
  return (
    <div class="lab">
      <ErrorBoundary lang={props.lang} data={part.viewer.state.value}>
        <Readouts {...part} />
      </ErrorBoundary>
      <Buttons {...part} />
      <Recorded {...part} />
    </div>
  );
}
