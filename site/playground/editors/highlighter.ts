import { createHighlighterCoreSync } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import typescript from 'shiki/langs/typescript.mjs';
import { type Fold, isFolded } from './folds.ts';
import { PALETTE, type Scheme, themeOf } from './palette.ts';

export const highlighter = createHighlighterCoreSync({
  langs: [typescript],
  themes: [themeOf('light'), themeOf('dark')],
  engine: createJavaScriptRegexEngine(),
});

/** Past this, colouring would hold the page up for longer than it is worth. */
const COLOUR_LIMIT = 20_000;
const SCHEME: Scheme = 'light';
const ROLES = new Map(Object.entries(PALETTE).map(([role, colours]) => [colours[SCHEME] as string, role]));

/** Shorter lines fit the narrowest phone. */
const MAY_WRAP = 40;

interface Lines {
  readonly added?: readonly number[];
  readonly folds?: readonly Fold[];
}

/** The code as HTML, one `.code-line` a line. Tokens carry their role as a class, which keeps pages small. */
export function highlight(code: string, { added = [], folds = [] }: Lines = {}): string {
  const lang = code.length > COLOUR_LIMIT ? 'text' : 'typescript';
  const lines = highlighter.codeToTokensBase(code.trimEnd(), { lang, theme: SCHEME, tokenizeTimeLimit: 0 });
  const html = lines.map((tokens, index) => {
    const spans = tokens.map(({ content, color }) => span(content, ROLES.get(color?.toLowerCase() ?? '')));
    const marks = `${added.includes(index + 1) ? ' code-added' : ''}${isFolded(folds, index + 1) ? ' code-folded' : ''}`;
    const indent = indentStyle(tokens.map(({ content }) => content).join(''));
    return `<span class="code-line${marks}"${indent}>${spans.join('')}\n</span>`;
  });
  return html.join('');
}

/** A line that wraps goes on under its own start. */
function indentStyle(line: string): string {
  const indent = line.search(/\S/);
  return line.length > MAY_WRAP && indent > 0 ? ` style="--indent:${indent}"` : '';
}

function span(text: string, role: string | undefined): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return role && role !== 'plain' ? `<span class="code-${role}">${escaped}</span>` : escaped;
}
