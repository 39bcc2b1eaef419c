import type { Excerpt } from './findings.ts';
import { detached, type LogRecord } from './layouts.ts';

const MOST_CHARACTERS = 400;

export function excerptOf({ line, tag, message }: LogRecord): Excerpt {
  const text = `${tag ? `${tag}: ` : ''}${message.trim()}`;
  return {
    line,
    text: text.length > MOST_CHARACTERS ? detached(`${text.slice(0, MOST_CHARACTERS)}…`) : text,
  };
}
