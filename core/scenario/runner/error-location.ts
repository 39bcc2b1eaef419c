export interface Location {
  readonly file: string;
  readonly line: number;
}

/** The name under which a compiled scenario appears in stack traces. It holds no space, colon or bracket. */
export function sourceUrl(file: string): string {
  const escaped = file.replace(/[^\w./-]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `scenario:///${escaped}`;
}

// V8 writes `at f (URL:3:7)` or `at URL:3:7`; Firefox and Safari write `f@URL:3:7`.
const FRAME = /(?:^\s*at (?:.*\()?|@)scenario:\/\/\/([\w./%-]+):(\d+)(?::\d+)?\)?$/m;

/** The innermost frame of a JavaScript stack that is in a reader's code. */
export function locate(stack: string): Location | null {
  const frame = FRAME.exec(stack);
  if (!frame) return null;
  const file = frame[1].replace(/%([\da-f]{4})/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return { file, line: Number(frame[2]) };
}
