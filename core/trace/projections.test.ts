import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitActions } from './actions.ts';
import { callTree, visibleRows } from './call-tree.ts';
import { diffCallbacks } from './diff.ts';
import { callbackLanes } from './lanes.ts';
import { formatLogLine, logcatLines } from './logcat.ts';
import { escapeLabel, sequenceDiagram } from './sequence.ts';

const event = (id, kind, process, name, parent, subject = null, details = {}) => {
  const [className, method] = name.split('.');
  const topic = kind === 'callback' ? `Activity.${method}` : name;
  return { id, time: id, process, thread: 'main', kind, topic, className, method, subject, parent, details };
};

const TRACE = [
  event(0, 'action', 'you', 'Device.rotate', null, null, { degrees: 90 }),
  event(1, 'message', 'system', 'H.TURN', 0),
  event(2, 'call', 'system', 'Stack.ensure', 1),
  event(3, 'decision', 'system', 'Stack.ensure', 2, null, { outcome: 'relaunch' }),
  event(4, 'call', 'system', 'Stack.later', 1),
  event(5, 'binder', 'app', 'Thread.relaunch', 2, null, { oneway: true }),
  event(6, 'callback', 'app', 'A.onDestroy', 5, 'A#1'),
  event(7, 'log', 'app', 'Log.d', 6, null, { level: 'D', tag: 'A', message: 'one\ntwo' }),
  event(8, 'callback', 'app', 'A.onCreate', 5, 'A#2'),
  event(9, 'binder', 'system', 'Manager.done', 5, null, { oneway: false }),
  event(10, 'action', 'you', 'Device.home', null),
  event(11, 'callback', 'app', 'A.onPause', 10, 'A#2'),
];

const callbacks = (methods) =>
  [...methods].map((name, id) => event(id, 'callback', 'app', `A.${name}`, null, 'A#1'));

it('splits a trace by action, keeping events whose action was dropped', () => {
  const spans = splitActions(TRACE.slice(8));
  expect(spans.map(({ action, events }) => [action?.method, events.length])).toEqual([
    [undefined, 2],
    ['home', 2],
  ]);
});

it('gives each instance a lane, with columns shared by all', () => {
  const { lanes, columns } = callbackLanes(TRACE);
  expect(columns).toBe(3);
  expect(lanes.map((lane) => [lane.subject, lane.family, lane.cells.map((cell) => cell.column)])).toEqual([
    ['A#1', 'Activity', [0]],
    ['A#2', 'Activity', [1, 2]],
  ]);
});

it('prefixes every line of a log message', () => {
  expect(logcatLines(TRACE).map(formatLogLine)).toEqual(['D/A: one\nD/A: two']);
});

describe('the call tree', () => {
  const rows = callTree(TRACE);

  it('nests blocking calls and starts queued ones afresh under their action', () => {
    expect(rows.map((row) => row.depth)).toEqual([0, 1, 2, 3, 2, 1, 2, 3, 2, 2, 0, 1]);
    expect(rows.filter((row) => row.hop).map((row) => [row.event.id, row.hop, row.sender.id])).toEqual([
      [1, 'message', 0],
      [5, 'binder', 2],
      [9, 'binder', 5],
    ]);
  });

  it('hides what is inside a folded row', () => {
    const ids = visibleRows(rows, (row) => row.depth === 1).map((row) => row.event.id);
    expect(ids).toEqual([0, 1, 5, 10, 11]);
  });

  it('keeps events whose parents were dropped', () => {
    expect(callTree(TRACE.slice(3)).map((row) => row.depth)).toEqual([0, 0, 0, 1, 2, 1, 1, 0, 1]);
  });

  it('stays flat along a chain of 100,000 messages', () => {
    const chain = Array.from({ length: 100_000 }, (_, id) => event(id, 'message', 'app', 'H.AGAIN', id - 1));
    expect(callTree(chain).every((row) => row.depth === 0)).toBe(true);
  });
});

describe('the sequence diagram', () => {
  it('draws more at each level of detail', () => {
    const shown = ['callbacks', 'messages', 'calls'].map((detail) => sequenceDiagram(TRACE, detail).shown);
    expect(shown).toEqual([5, 9, 11]);
    expect(sequenceDiagram(TRACE, 'callbacks').eventIds).toEqual([6, 8, 11]);
    expect(sequenceDiagram(TRACE, 'messages').text).toContain('P1-)P2: relaunch');
  });

  it('counts what repeats, and says how much it leaves out', () => {
    expect(sequenceDiagram(callbacks('abababc'), 'callbacks').text).toMatch(/a ×3\n.*b ×3\n.*c$/);
    const cut = sequenceDiagram(callbacks('abcde'), 'callbacks', { limit: 2 });
    expect(cut).toMatchObject({ shown: 2, omitted: 3, text: expect.stringContaining('and 3 more') });
  });

  it('stays within what Mermaid accepts, however long the names', () => {
    const wide = Array.from({ length: 500 }, (_, id) =>
      event(id, 'callback', 'app', 'A.b', null, id + '😀'.repeat(999)),
    );
    expect(sequenceDiagram(wide, 'calls').text.length).toBeLessThan(50_000);
  });

  it('leaves no syntax in a label', async () => {
    expect(escapeLabel('<b>A#1</b>;\nend')).toBe('#60;b#62;A#35;1#60;/b#62;#59; end');
    const harmless = (label) => !/[<>&;#:%$`"'{}\n\r-]/.test(escapeLabel(label).replace(/#\d+;/g, ''));
    await fc.assert(fc.property(fc.string({ unit: 'binary-ascii' }), harmless), { seed: 1 });
  });
});

describe('the diff of callbacks', () => {
  const sides = ({ rows }) => rows.map(({ left, right }) => `${left?.method ?? '-'}${right?.method ?? '-'}`);

  it('marks only what moved', () => {
    expect(sides(diffCallbacks(callbacks('pstd'), callbacks('ptsd')))).toEqual([
      'pp',
      's-',
      'tt',
      '-s',
      'dd',
    ]);
    expect(diffCallbacks(TRACE, TRACE.slice(5)).same).toBe(true);
  });

  it('loses nothing when the two differ too much to search', () => {
    const [left, right] = [callbacks('abc'.repeat(2000)), callbacks('xb'.repeat(900))];
    const { rows, same } = diffCallbacks(left, right);
    expect(same).toBe(false);
    expect(rows.flatMap((row) => row.left ?? [])).toEqual(left);
    expect(rows.flatMap((row) => row.right ?? [])).toEqual(right);
  });
});
