// Where code that has not been through our compiler is. Only the engine's stack can tell.

import { stackOf } from '../../common/stacks.ts';

/** Calls the app's content. A stack is read as far as this function, so it must not end in a tail call. */
export function callComposableContent<T>(content: () => T): T {
  const [result] = [content()];
  return result;
}

/** V8's record of one frame. Other engines give a line of text. */
interface V8Frame {
  getFunctionName(): string | null;
  getFileName(): string | null;
  getPosition(): number;
}

type Frame = V8Frame | string;

const engine = Error as unknown as {
  stackTraceLimit?: number;
  prepareStackTrace?: (error: Error, frames: V8Frame[]) => unknown;
  captureStackTrace?: (holder: object, below: unknown) => void;
};

const asTheyAre = (_: Error, frames: V8Frame[]): V8Frame[] => frames;

function framesBelow(below: unknown, limit: number): readonly Frame[] {
  const { stackTraceLimit, prepareStackTrace } = engine;
  engine.stackTraceLimit = limit;
  engine.prepareStackTrace = asTheyAre;
  const holder: { stack?: unknown } = engine.captureStackTrace ? {} : new Error();
  engine.captureStackTrace?.(holder, below);
  const { stack } = holder;
  engine.stackTraceLimit = stackTraceLimit;
  engine.prepareStackTrace = prepareStackTrace;
  return Array.isArray(stack) ? stack : String(stack).split('\n');
}

const fileNumbers = new Map<string | null, number>();

function placeOf(frame: Frame): string {
  if (typeof frame === 'string') return frame;
  const file = frame.getFileName();
  if (!fileNumbers.has(file)) fileNumbers.set(file, fileNumbers.size);
  return `${fileNumbers.get(file)}:${frame.getPosition()}`;
}

const isContentByPlace = new Map<string, boolean>();

function isContent(frame: Frame, place: string): boolean {
  if (!isContentByPlace.has(place)) {
    const name = typeof frame === 'string' ? frame : (frame.getFunctionName() ?? '');
    isContentByPlace.set(place, name.includes(callComposableContent.name));
  }
  return isContentByPlace.get(place) === true;
}

/** Each frame that is read costs time, and this many are usually enough. */
const USUAL_DEPTH = 7;

/** The calls between the nearest content and the running function `below`. */
export function siteFromStack(below: unknown): string {
  for (let limit = USUAL_DEPTH; ; limit *= 3) {
    const frames = framesBelow(below, limit);
    let site = '';
    for (const frame of frames) {
      const place = placeOf(frame);
      if (isContent(frame, place)) return site;
      site += ` ${place}`;
    }
    if (frames.length < limit) return site;
  }
}

/** The file and line of the app's code that has called the runtime. */
export function callerOfRuntime(): string | undefined {
  const lines = stackOf(new Error()).split('\n');
  // In a bundle the runtime's own frames have no path to be known by, but a scenario's do.
  const inScenario = lines.filter((line) => line.includes('scenario:///'));
  const places = [...inScenario, ...lines].flatMap((line) =>
    line.includes('compose/runtime/') ? [] : (/[^/\\( @]+:\d+(?=:\d+\)?$)/.exec(line) ?? []),
  );
  return places[0];
}
