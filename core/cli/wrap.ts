import { printable } from './terminal.ts';

export const PAGE_WIDTH = 80;

const WIDE = /[\u2e80-\ud7af\uf900-\uff60]/g;

/** Han characters take two columns. So do emoji, which are two code units. */
export const columnsOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** A word that is too long for a line breaks after a bar or a dot if it can, and otherwise anywhere. */
function piecesOf(word: string, room: number): string[] {
  if (columnsOf(word) <= room) return [word];
  if (columnsOf(word) > [...word].length) return [...word];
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
      if (columnsOf(longer) <= room) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
  }
  return lines.map((line, index) => (index === 0 ? first : ' '.repeat(first.length)) + line);
}
