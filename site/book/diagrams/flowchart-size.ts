import { layout } from 'dagre-d3-es/src/dagre/index.js';
import { Graph } from 'dagre-d3-es/src/graphlib/index.js';
import { LAYOUT } from '../../common/mermaid/layout.ts';
import { linesOf, type Size, textWidth } from './text-size.ts';

const { flowchart: SPACE } = LAYOUT;
const FONT_SIZE = 15;
const LINE_HEIGHT = 1.5 * FONT_SIZE;
const ARROW_WRAPPING_WIDTH = 200;

/** An id, and perhaps a label in the brackets of its shape. */
const NODE = /(\w+|\[\*\])(?:([[({]+)(?:"([^"]*)"|([^\])}]*))[\])}]+)?(?::::\w+)?\s*/y;
/** `-->`, `-- label -->` or `-->|label|`, solid, dotted or thick. */
const ARROW = /(?:(?:--|-\.|==) +(?:"([^"]*)"|(.*?)) +)?[-.=]{2,}>(?:\|(.*?)\|)?\s*/y;
const KEYWORD = /^(flowchart|graph|stateDiagram|subgraph|end|direction|class|classDef|style)\b/;

function labelSize(label: string, wrappingWidth: number): Size {
  const widths = linesOf(label).map((line) => textWidth(line, FONT_SIZE));
  const longestWord = textWidth(label.replaceAll(/ |(?<=[^\x20-\x7e])/g, '<br>'), FONT_SIZE);
  const width = Math.max(longestWord, Math.min(wrappingWidth, Math.max(...widths)));
  const lines = widths.reduce((sum, line) => sum + Math.ceil(line / width), 0);
  return { width, height: lines * LINE_HEIGHT };
}

function nodeSize(label: string, brackets = '['): Size {
  const text = labelSize(label, SPACE.wrappingWidth);
  const width = Math.max(text.width, SPACE.minNodeWidth) + 4 * SPACE.padding;
  const height = text.height + 2 * SPACE.padding;
  if (brackets === '{') return { width: width + text.height, height: width + text.height };
  // A cylinder has a lid and a base.
  return { width, height: brackets === '[(' ? height + 2 * LINE_HEIGHT : height };
}

/** Adds a line's nodes, and the arrows between them. */
function addChain(graph: Graph, line: string): void {
  let at = 0;
  const take = (pattern: RegExp): string[] | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(line);
    if (match) at = pattern.lastIndex;
    return match?.slice(1) ?? null;
  };
  let arrow: { from: string; size: Size | null } | null = null;
  for (let node = take(NODE); node; node = take(NODE)) {
    const [id, brackets, quoted, bare] = node;
    if (brackets || !graph.hasNode(id)) graph.setNode(id, nodeSize(quoted ?? bare ?? id, brackets));
    if (arrow) graph.setEdge(arrow.from, id, { ...arrow.size, labelpos: 'c' });
    const labels = take(ARROW);
    if (!labels) return;
    const label = labels.find(Boolean);
    arrow = { from: id, size: label ? labelSize(label, ARROW_WRAPPING_WIDTH) : null };
  }
}

/** Lays the chart out with dagre, as Mermaid does. Only the sizes of the labels are guessed. */
export function flowchartSize(source: string): Size {
  const graph = new Graph().setGraph({
    rankdir: /^\s*(?:flowchart|graph) (LR|RL)\b/m.exec(source)?.[1] ?? 'TB',
    nodesep: SPACE.nodeSpacing,
    ranksep: SPACE.rankSpacing,
    marginx: SPACE.diagramPadding,
    marginy: SPACE.diagramPadding,
  });
  for (const line of source.split('\n').map((text) => text.trim())) {
    if (!KEYWORD.test(line)) addChain(graph, line);
  }
  layout(graph, {});
  return graph.graph();
}
