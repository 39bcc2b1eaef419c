export interface Span {
  readonly text: string;
  readonly isCode: boolean;
}

/** Splits at backticks: props and interface strings are not Markdown, yet they name methods. */
export function spansOf(text: string): Span[] {
  return text.split(/`([^`]+)`/).map((part, index) => ({ text: part, isCode: index % 2 === 1 }));
}
