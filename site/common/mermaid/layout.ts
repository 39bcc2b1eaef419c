/** Mermaid's spacing for a chapter's figures: tight, so that they fit a phone. The estimates read it too. */
export const LAYOUT = {
  sequence: {
    width: 64,
    height: 44,
    actorMargin: 10,
    wrapPadding: 8,
    noteMargin: 7,
    boxMargin: 10,
    diagramMarginX: 2,
    diagramMarginY: 4,
  },
  flowchart: {
    padding: 8,
    minNodeWidth: 72,
    wrappingWidth: 170,
    nodeSpacing: 20,
    rankSpacing: 36,
    diagramPadding: 4,
  },
} as const;

/** Mermaid's configuration is global, so a figure carries its own as front matter. */
export function withLayout(source: string): string {
  return `---\nconfig: ${JSON.stringify(LAYOUT)}\n---\n${source}`;
}
