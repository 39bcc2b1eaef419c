import type { TraceEvent } from '../../../core/trace/events.ts';

const IDENTIFIER = /^[\p{L}_][\p{L}\d_]*$/u;

/** The 1-based line on which the code defines the method that a callback event ran, if it does. */
export function callbackLine(code: string, event: TraceEvent | null): number | null {
  if (event?.kind !== 'callback') return null;
  const owner = String(event.details.definedIn);
  if (!IDENTIFIER.test(owner) || !IDENTIFIER.test(event.method)) return null;
  const bare = code.replace(/\/\/.*|\/\*[\s\S]*?\*\/|'.*?'|".*?"|`[\s\S]*?`/g, (text) =>
    text.replace(/./g, ' '),
  );
  const start = bare.search(new RegExp(`\\bclass\\s+${owner}[\\s<{]|\\b${owner}\\s*=\\s*class\\b`, 'u'));
  if (start < 0) return null;
  const offset = bare.slice(start).search(new RegExp(`(?<![.\\w])${event.method}\\s*[(=]`, 'u'));
  return offset < 0 ? null : bare.slice(0, start + offset).split('\n').length;
}
