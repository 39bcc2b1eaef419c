// Control characters other than tab and line feed, and the marks that reorder or break a line.
const UNSAFE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out, as `\u001b`, whatever a terminal would obey and not show. Valid JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function toJson(value: unknown): string {
  return printable(JSON.stringify(value, null, 2));
}
