/** How many characters of each word are compared. No word may be shorter. */
const WINDOW = 7;

/** Ignores all but the low bits, which also makes a no-break space a space. */
const pairAt = (text: string, at: number): number =>
  ((text.charCodeAt(at - 1) & 127) << 7) | (text.charCodeAt(at) & 127);

/**
 * Whether a text has any of some words, by Wu and Manber's method: the last two characters of a window
 * tell how far it can safely jump. It is several times as fast as a regular expression of the same words.
 */
export class WordFinder {
  private readonly jumps = new Uint8Array(1 << 14).fill(WINDOW - 1);
  private readonly exact: RegExp;

  /** The words are letters, spaces and underscores. */
  constructor(words: readonly string[]) {
    this.exact = new RegExp(words.join('|').replaceAll(' ', '[ \u00a0]'), 'y');
    for (const word of words) {
      if (word.length < WINDOW) throw new RangeError(`"${word}" is shorter than ${WINDOW} characters.`);
      for (let at = 1; at < WINDOW; at++) {
        const pair = pairAt(word, at);
        this.jumps[pair] = Math.min(this.jumps[pair], WINDOW - 1 - at);
      }
    }
  }

  test(text: string): boolean {
    const { jumps, exact } = this;
    for (let end = WINDOW - 1; end < text.length; ) {
      const jump = jumps[pairAt(text, end)];
      if (jump === 0) {
        exact.lastIndex = end - WINDOW + 1;
        if (exact.test(text)) return true;
      }
      end += jump || 1;
    }
    return false;
  }
}
