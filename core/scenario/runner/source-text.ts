// Reading a scenario's text where it may not parse.

const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

/** Every line keeps its number. */
export function withoutComments(source: string): string {
  return source.replace(STRING_OR_COMMENT, (found, string?: string) => string ?? lineBreaksOf(found));
}

export function withoutCommentsOrStrings(source: string): string {
  return source.replace(
    STRING_OR_COMMENT,
    (found, string?: string) => (string ? "''" : '') + lineBreaksOf(found),
  );
}
