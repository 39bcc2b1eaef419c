import { defineEcConfig } from '@astrojs/starlight/expressive-code';

export default defineEcConfig({
  themes: ['github-dark', 'github-light'],
  getBlockLocale: ({ file }) => (/[\\/]zh-cn[\\/]/.test(file.url?.pathname ?? file.path) ? 'zh-CN' : 'en'),
  styleOverrides: {
    borderRadius: 'var(--radius)',
    borderColor: 'var(--hairline)',
    codeBackground: 'var(--surface)',
    codeFontSize: '0.8125rem',
    codeLineHeight: '1.6',
    frames: {
      frameBoxShadowCssValue: 'none',
      editorBackground: 'var(--surface)',
      editorActiveTabBackground: 'var(--surface)',
      editorActiveTabIndicatorTopColor: 'transparent',
      editorActiveTabIndicatorBottomColor: 'var(--sl-color-text-accent)',
      editorTabBarBorderBottomColor: 'var(--hairline)',
      editorTabBarBackground: 'var(--surface-sunken)',
      terminalBackground: 'var(--surface)',
      terminalTitlebarBackground: 'var(--surface-sunken)',
    },
  },
  // A command cut off at a phone's edge can look complete, so commands wrap.
  defaultProps: { overridesByLang: { 'sh,bash,shell': { frame: 'code', wrap: true, hangingIndent: 2 } } },
});
