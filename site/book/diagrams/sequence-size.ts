import { LAYOUT } from '../../common/mermaid/layout.ts';
import { HAN, linesOf, type Size, textWidth } from './text-size.ts';

const { sequence: SPACE } = LAYOUT;
const FONT_SIZE = 16;
/** On a Chinese page every line is measured in the taller font, even one of Latin letters. */
const LINE_HEIGHT = { latin: 17, han: 24 };
/** The title row of a `loop`, an `alt` or the like, or the loop of a message to oneself. */
const EXTRA_ROW = 40;

const PARTICIPANT = /^\s*(?:participant|actor) (\w+)(?: as (.*))?/gm;
const MESSAGE = /^\s*(\w+)\s*--?(?:>>?|x|\))[+-]?\s*(\w+)\s*:\s*(.*)/gm;
const NOTE = /^\s*note (?:over|left of|right of) (\w+)(?:\s*,\s*(\w+))?\s*:\s*(.*)/gim;
const BLOCK = /^\s*(alt|else|opt|loop|par|and|box)\b/gm;

/** A message, or a note, which may be over one participant alone. */
interface Row {
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

function rowsOf(source: string, pattern: RegExp): Row[] {
  return [...source.matchAll(pattern)].map(([, from, to = from, label]) => ({ from, to, label }));
}

function widest(rows: readonly Row[], one: string, other: string): number {
  const between = rows.filter(
    ({ from, to }) => (from === one && to === other) || (from === other && to === one),
  );
  return Math.max(0, ...between.map(({ label }) => textWidth(label, FONT_SIZE) + 2 * SPACE.wrapPadding));
}

/** Neighbouring lifelines are kept apart by their heads, their notes and the messages between them. */
function widthOf(source: string, rows: readonly Row[]): number {
  const names = new Map([...source.matchAll(PARTICIPANT)].map(([, id, name = id]) => [id, name]));
  const ids = [...new Set([...names.keys(), ...rows.flatMap(({ from, to }) => [from, to])])];
  const head = (id: string): number =>
    Math.max(SPACE.width, textWidth(names.get(id) ?? id, FONT_SIZE) + 2 * SPACE.wrapPadding) / 2;
  const note = (id: string): number => widest(rows, id, id) / 2;
  const gaps = ids.slice(1).map((right, index) => {
    const left = ids[index];
    return (
      SPACE.actorMargin +
      Math.max(head(left) + head(right), note(left), note(right), widest(rows, left, right))
    );
  });
  const ends = [...ids.slice(0, 1), ...ids.slice(-1)].map((id) => Math.max(head(id), note(id)));
  return [...gaps, ...ends].reduce((sum, part) => sum + part, 2 * SPACE.diagramMarginX);
}

export function sequenceSize(source: string): Size {
  const [messages, notes] = [rowsOf(source, MESSAGE), rowsOf(source, NOTE)];
  const extras = (source.match(BLOCK)?.length ?? 0) + messages.filter(({ from, to }) => from === to).length;
  const line = HAN.test(source) ? LINE_HEIGHT.han : LINE_HEIGHT.latin;
  const heights = [
    ...messages.map(({ label }) => (linesOf(label).length + 1) * line),
    ...notes.map(({ label }) => linesOf(label).length * line + 2 * SPACE.noteMargin),
  ];
  const frame = SPACE.height + 2 * SPACE.diagramMarginY + extras * EXTRA_ROW;
  return {
    width: widthOf(source, [...messages, ...notes]),
    height: heights.reduce((sum, height) => sum + height + SPACE.boxMargin, frame),
  };
}
