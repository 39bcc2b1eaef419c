import type { MermaidConfig } from 'mermaid';

let rendered = 0;

/** Mermaid derives shades from its colours, so it needs their values and not `var()`. */
function configForPage(): MermaidConfig {
  const page = getComputedStyle(document.documentElement);
  const token = (name: string): string => page.getPropertyValue(name).trim();
  const [ink, line, surface, sunken] = [
    '--sl-color-white',
    '--sl-color-gray-3',
    '--surface',
    '--surface-sunken',
  ].map(token);
  const fontFamily = token('--__sl-font');
  return {
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    // The default layout engine is three times the download.
    layout: 'dagre',
    look: 'classic',
    theme: 'base',
    fontFamily,
    sequence: {
      mirrorActors: false,
      actorMargin: 24,
      width: 120,
      height: 40,
      messageMargin: 28,
      diagramMarginX: 8,
    },
    flowchart: { nodeSpacing: 28, rankSpacing: 36, padding: 10 },
    themeVariables: {
      darkMode: document.documentElement.dataset.theme !== 'light',
      fontFamily,
      fontSize: '15px',
      background: surface,
      textColor: ink,
      lineColor: line,
      primaryColor: sunken,
      primaryTextColor: ink,
      primaryBorderColor: token('--sl-color-gray-4'),
      secondaryColor: sunken,
      tertiaryColor: surface,
      clusterBorder: token('--hairline'),
      edgeLabelBackground: surface,
      actorLineColor: token('--sl-color-gray-5'),
      signalColor: line,
      sequenceNumberColor: surface,
      noteBkgColor: token('--sl-color-accent-low'),
      noteBorderColor: token('--sl-color-accent-low'),
      noteTextColor: ink,
      useGradient: false,
      dropShadow: 'none',
    },
  };
}

/** Draws Mermaid text as SVG in the page's present theme. The first call downloads Mermaid. */
export async function renderMermaid(text: string): Promise<string> {
  const { default: mermaid } = await import('mermaid');
  mermaid.initialize(configForPage());
  const { svg } = await mermaid.render(`mermaid-${++rendered}`, text);
  return svg;
}

/** Calls back when the reader switches between light and dark. Returns a function that stops it. */
export function onThemeChange(listener: () => void): () => void {
  const root = document.documentElement;
  let theme = root.dataset.theme;
  const observer = new MutationObserver(() => {
    if (root.dataset.theme === theme) return;
    theme = root.dataset.theme;
    listener();
  });
  observer.observe(root, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}
