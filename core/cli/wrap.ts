import { printable } from './terminal.ts';

export const PAGE_WIDTH = 80;

/** A word that is too long for a line breaks after a bar or a dot if it can, and otherwise anywhere. */
function piecesOf(word: string, room: number): string[] {
  if (word.length <= room) return [word];
  return word
    .split(word.includes('|') ? /(?<=\|)/ : /(?<=\.)/)
    .flatMap((piece) => piece.match(new RegExp(`.{1,${room}}`, 'gsu')) ?? []);
}

/**
 * Fills lines of the page's width. The first begins with `first`, and the rest are indented as far.
 * Line breaks in the text are spelled out, so that a name from a file cannot pass for a line of a report.
 */
export function wrap(text: string, first = ''): string[] {
  const room = PAGE_WIDTH - first.length;
  const lines = [''];
  for (const word of printable(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t').split(' ')) {
    for (const [index, piece] of piecesOf(word, room).entries()) {
      const line = lines[lines.length - 1];
      const longer = line + (index === 0 && line !== '' ? ' ' : '') + piece;
      if (longer.length <= room) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
  }
  return lines.map((line, index) => (index === 0 ? first : ' '.repeat(first.length)) + line);
}
