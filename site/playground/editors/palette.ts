import type { ThemeRegistration } from 'shiki/core';

export type Scheme = 'light' | 'dark';

/** The colours of code in every editor. Monaco needs them as literals; `paletteCss` gives them to the others. */
export const PALETTE = {
  plain: { light: '#2f2b25', dark: '#e2ddd2', scopes: ['keyword.operator', 'storage.type.function.arrow'] },
  keyword: {
    light: '#86339c',
    dark: '#d3a6ee',
    scopes: [
      'keyword',
      'storage',
      'variable.language',
      'keyword.operator.new',
      'keyword.operator.expression',
    ],
  },
  type: {
    light: '#096558',
    dark: '#7ad3bb',
    scopes: [
      'entity.name.type',
      'entity.other.inherited-class',
      'support.type',
      'new.expr entity.name.function',
    ],
  },
  call: { light: '#24549e', dark: '#93bbf3', scopes: ['entity.name.function', 'support.function'] },
  literal: { light: '#964410', dark: '#eab583', scopes: ['string', 'constant'] },
  comment: { light: '#655e53', dark: '#aaa395', scopes: ['comment'] },
} as const;

const GROUND = { light: '#fffefb', dark: '#201f1d' };

export function themeOf(scheme: Scheme): ThemeRegistration {
  return {
    name: scheme,
    type: scheme,
    colors: {
      'editor.foreground': PALETTE.plain[scheme],
      'editor.background': GROUND[scheme],
      'editorLineNumber.foreground': PALETTE.comment[scheme],
      'editorLineNumber.activeForeground': PALETTE.plain[scheme],
    },
    tokenColors: Object.values(PALETTE).map((role) => ({
      scope: [...role.scopes],
      settings: { foreground: role[scheme] },
    })),
  };
}

/** A rule for each `.code-ROLE` class, in both themes. */
export function paletteCss(): string {
  return Object.entries(PALETTE)
    .map(
      ([role, { light, dark }]) =>
        `.code-${role}{color:${dark}}[data-theme=light] .code-${role}{color:${light}}`,
    )
    .join('');
}
