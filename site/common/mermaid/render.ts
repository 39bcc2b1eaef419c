import type { MermaidConfig } from 'mermaid';
import { inPageColours, STAND_INS } from './palette.ts';

let rendered = 0;

function configForPage(): MermaidConfig {
  const fontFamily = getComputedStyle(document.documentElement).getPropertyValue('--__sl-font').trim();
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
    themeVariables: { ...STAND_INS, fontFamily, fontSize: '15px', useGradient: false, dropShadow: 'none' },
    // Mermaid fades this colour, which hides it from `inPageColours`.
    themeCSS: '.labelBkg { background-color: transparent; }',
  };
}

/** Draws Mermaid text as SVG that follows the page's theme. The first call downloads Mermaid. */
export async function renderMermaid(text: string): Promise<string> {
  const { default: mermaid } = await import('mermaid');
  mermaid.initialize(configForPage());
  const { svg } = await mermaid.render(`mermaid-${++rendered}`, text);
  return inPageColours(svg);
}
