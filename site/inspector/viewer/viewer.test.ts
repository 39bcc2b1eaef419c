import { LEVELS } from '@core/android/platform/levels.ts';
import { reportOf as deviceReport } from '@core/scenario/device/remote.ts';
import { TRACE_LIMIT } from '@core/trace/events.ts';
import { Activity, Device } from 'android';
import { describe, expect, test } from 'vitest';
import { action, callback, eventsOf, HELD, reportOf, stateWith, TestStage } from '../test-support.ts';
import { FrameQueue } from './frame-queue.ts';
import { Viewer } from './viewer.ts';

const SCRIPT = [
  action('launch'),
  {},
  callback('A#1', 'onCreate'),
  action('rotate'),
  {},
  callback('A#1', 'onPause'),
];
const blanks = (count, firstId) => eventsOf(new Array(count).fill({}), firstId);

function open(events = eventsOf(SCRIPT)) {
  const stage = new TestStage();
  return { stage, viewer: new Viewer(reportOf(events), stage) };
}

describe('the cursor', () => {
  test('starts at the live end, and shows an event’s own state when rewound', () => {
    const dark = stateWith({ screenOn: false });
    const { viewer } = open(eventsOf([{}, { state: dark }, {}]));
    expect(viewer.selected.value).toBeNull();
    expect(viewer.state.value).toBe(viewer.report.value.state);
    viewer.seek(1);
    expect(viewer.state.value).toBe(dark);
  });

  test('steps, and stops at both ends', () => {
    const { viewer } = open();
    viewer.step(-1);
    expect(viewer.selected.value.method).toBe('onPause');
    viewer.step(-100);
    expect(viewer.index.value).toBe(0);
    viewer.step(100);
    expect(viewer.rewound.value).toBe(false);
  });

  test('jumps between actions', () => {
    const { viewer } = open();
    const places = [-1, -1, -1, 1, 1].map((direction) => {
      viewer.stepAction(direction);
      return viewer.index.value;
    });
    expect(places).toEqual([3, 0, 0, 3, 6]);
  });

  test('shows an animation halfway through the wait that leads to an event', () => {
    const { viewer } = open(eventsOf([{ time: 100 }, { time: 400 }]));
    viewer.seek(1);
    expect(viewer.animationTime.value).toBe(250);
  });

  test('does nothing without a device', () => {
    const viewer = new Viewer(null, new TestStage());
    viewer.step(-1);
    viewer.play();
    expect([viewer.state.value, viewer.selected.value, viewer.playing.value]).toEqual([null, null, false]);
  });
});

describe('appending', () => {
  test('continues the trace and returns to the end', () => {
    const { viewer } = open();
    viewer.seek(1);
    viewer.append(reportOf(blanks(2, 6)));
    expect(viewer.events.value.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(viewer.rewound.value).toBe(false);
  });

  test('keeps the same array when nothing is new', () => {
    const { viewer } = open();
    const before = viewer.events.value;
    viewer.append(reportOf([]));
    expect(viewer.events.value).toBe(before);
  });

  test('keeps the newest events only, and counts the rest', () => {
    const { viewer } = open(blanks(TRACE_LIMIT, 0));
    viewer.append(reportOf(blanks(25, TRACE_LIMIT)));
    expect(viewer.events.value).toHaveLength(TRACE_LIMIT);
    expect(viewer.report.value.dropped).toBe(25);
    viewer.seek(3);
    expect(viewer.selected.value.id).toBe(25);
  });

  test('leaves no gap in the ids when the device dropped events in between', () => {
    const { viewer } = open();
    viewer.append({ ...reportOf(blanks(2, 50)), dropped: 50 });
    expect(viewer.events.value.map(({ id }) => id)).toEqual([50, 51]);
  });
});

describe('playback', () => {
  test('plays the last action when started at the end, and ends there', () => {
    const { viewer, stage } = open();
    viewer.play();
    expect([...new Set(stage.film(() => viewer.index.value))]).toEqual([3, 4, 5]);
    expect([viewer.playing.value, viewer.rewound.value]).toEqual([false, false]);
  });

  test('takes a quarter of the frames at four times the speed', () => {
    const frames = [1, 4].map((speed) => {
      const { viewer, stage } = open();
      viewer.speed.value = speed;
      viewer.play();
      return stage.film(() => null).length;
    });
    expect(frames[0] / frames[1]).toBeCloseTo(4, 0);
  });

  test.each(['pause', 'step'])('stops on %s', (method) => {
    const { viewer, stage } = open();
    viewer.play();
    viewer[method](1);
    expect([viewer.playing.value, stage.waiting]).toEqual([false, null]);
  });
});

describe('a live turn', () => {
  const turning = { ...HELD, animation: { start: 8, duration: 300 } };
  const covers = [null, HELD, turning, null];
  const turn = reportOf(
    eventsOf(
      covers.map((cover, index) => ({ state: stateWith({ cover }), time: [6, 8, 308, 308][index] })),
      6,
    ),
  );

  test('is acted out by the phone alone: body, freeze, animation', () => {
    const { viewer, stage } = open();
    viewer.append(turn);
    expect(viewer.state.value).toBe(turn.state);
    const seen = stage.film(() => viewer.replay.value.state.display.cover);
    expect([...new Set(seen)]).toEqual([null, HELD, turning]);
    expect(seen.filter((cover) => cover === HELD).length).toBeGreaterThan(20);
    expect(viewer.replay.value).toBeNull();
  });

  test.each(LEVELS.filter((api) => api > 10))('sweeps through the animation on API %d', (api) => {
    class Main extends Activity {}
    const phone = new Device({ api });
    phone.install({ activities: [{ class: Main }] });
    phone.launch(Main);
    const { viewer, stage } = open(deviceReport(phone).events);
    phone.rotate(90);
    viewer.append(deviceReport(phone, viewer.events.value.length));
    const progress = stage.film(() => {
      const { state, time } = viewer.replay.value;
      const animation = state.display.cover?.animation;
      return animation ? (time - animation.start) / animation.duration : 0;
    });
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.filter((part) => part > 0.1 && part < 0.9).length).toBeGreaterThan(15);
  });

  test('is shown at once under reduced motion, or when the caller keeps the pace', () => {
    const [reduced, streamed] = [open(), open()];
    reduced.stage.still = true;
    reduced.viewer.append(turn);
    streamed.viewer.append(turn, { streamed: true });
    expect([reduced.viewer.replay.value, streamed.viewer.replay.value]).toEqual([null, null]);
  });
});

describe('part viewers', () => {
  function following(needs = () => true) {
    const frames = [];
    const frameQueue = new FrameQueue((task) => frames.push(task));
    const { viewer } = open(blanks(2, 0));
    const parts = [new Viewer(viewer), new Viewer(viewer)];
    for (const part of parts) part.follow(viewer, needs, frameQueue);
    const lengths = () => parts.map((part) => part.events.value.length);
    return { viewer, parts, frames, lengths };
  }

  test('take a stream one to a frame, each skipping to the latest report', () => {
    const { viewer, frames, lengths } = following();
    viewer.append(reportOf(blanks(1, 2)), { streamed: true });
    expect(lengths()).toEqual([2, 2]);
    frames.shift()();
    expect(lengths()).toEqual([3, 2]);
    viewer.append(reportOf(blanks(1, 3)), { streamed: true });
    frames.shift()();
    expect(lengths()).toEqual([3, 4]);
    frames.shift()();
    expect([lengths(), frames]).toEqual([[4, 4], []]);
  });

  test('take any other report at once, and a waiting turn does not undo it', () => {
    const { viewer, frames, lengths } = following();
    viewer.append(reportOf(blanks(1, 2)), { streamed: true });
    viewer.append(reportOf(blanks(1, 3)));
    expect(lengths()).toEqual([4, 4]);
    viewer.load(reportOf(blanks(1, 0)));
    expect(lengths()).toEqual([1, 1]);
    frames.shift()();
    expect(lengths()).toEqual([1, 1]);
  });

  test('ask for no frame over a streamed report that they do not need', () => {
    const { viewer, frames, lengths } = following((latest, drawn) => latest.events !== drawn.events);
    viewer.append(reportOf([]), { streamed: true });
    expect(frames).toEqual([]);
    viewer.append(reportOf(blanks(1, 2)), { streamed: true });
    frames.shift()();
    expect(lengths()).toEqual([3, 2]);
  });

  test('share one cursor with their cell viewer, which making another leaves alone', () => {
    const { viewer, parts } = following();
    parts[0].seek(1);
    const all = [viewer, parts[1], new Viewer(viewer)];
    expect(all.map(({ cursor }) => cursor.value)).toEqual([1, 1, 1]);
  });
});
