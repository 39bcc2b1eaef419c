import { LAUNCHER, type TraceEvent } from '@core/trace/events.ts';
import { isProposal, isRelaunch, RESIZES } from '../viewer/event-names.ts';

/** The steps that can sum up an action, most telling first. */
const OF_ANY_ACTION = [
  'IActivityManager.handleApplicationCrash',
  'record-after-death',
  'relaunch-or-keep',
  'AppCompatDelegate.recreates',
  'configuration-override',
  'unresizeable',
  'enter-pip',
  'large-screen-rule',
  'back-on-root',
];
const OF_A_TURN = [...OF_ANY_ACTION, 'rotation-choice', 'sensor-proposal'];

/** A live tilt is one long action, so each proposal of the sensor starts afresh too. */
function startsSomething(event: TraceEvent): boolean {
  return event.kind === 'action' || isProposal(event);
}

/** The launcher is resized beside the reader's app, but what it decides is never the news. */
function isAboutLauncher({ kind, subject, state }: TraceEvent): boolean {
  if (kind !== 'decision') return false;
  const named = state?.system?.records?.filter(({ name }) => name === subject) ?? [];
  return named.length > 0 && named.every(({ process }) => process === LAUNCHER);
}

/** The divider resizes two activities, and most of its steps cross no threshold of either. */
function newsOfResize(events: readonly TraceEvent[]): TraceEvent | undefined {
  return (
    events.findLast(isRelaunch) ??
    events.findLast(({ topic, details }) => topic === 'relaunch-or-keep' && details.changed !== 'none') ??
    events.findLast(({ topic }) => topic === 'size-filter')
  );
}

/** The step that best says why the latest thing came out as it did, if there is one. */
export function headlineOf(events: readonly TraceEvent[]): TraceEvent | undefined {
  const latest = events
    .slice(Math.max(events.findLastIndex(startsSomething), 0))
    .filter((event) => !isAboutLauncher(event));
  const topics = ['sensor-proposal', 'Device.rotate', 'Device.move'].includes(latest[0]?.topic)
    ? OF_A_TURN
    : OF_ANY_ACTION;
  const found = topics.map((topic) => latest.findLast((event) => event.topic === topic)).find(Boolean);
  const resized = RESIZES.has(latest[0]?.method) && found?.topic === 'relaunch-or-keep';
  return (resized && newsOfResize(latest)) || found;
}
