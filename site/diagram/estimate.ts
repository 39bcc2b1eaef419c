const SEQUENCE = { frame: 80, row: 44, extraLine: 18 };
const FLOWCHART = { rank: 95, diamond: 100, sideways: 240 };

function count(source: string, pattern: RegExp): number {
  return source.match(pattern)?.length ?? 0;
}

function sequenceHeight(source: string): number {
  const rows = count(source, /^.*(-(>|x|\)).*:|^\s*(note|alt|else|opt|loop|par|and|box)\b)/gim);
  return SEQUENCE.frame + rows * SEQUENCE.row + count(source, /<br/g) * SEQUENCE.extraLine;
}

/** The length of the longest chain of arrows, taken in the order written. An arrow back up adds nothing. */
function ranksOf(source: string): number {
  const bare = source.replace(/"[^"]*"/g, '').replace(/\[.*?\]|\(.*?\)|\{.*?\}|\|.*?\||:::\w+/g, '');
  const ranks = new Map<string, number>();
  const left = new Set<string>();
  for (const line of bare.split('\n')) {
    const nodes = line.split(/[-.=]+>/).map((part) => /\w+/.exec(part)?.[0] ?? '');
    for (let next = 1; next < nodes.length; next++) {
      left.add(nodes[next - 1]);
      if (left.has(nodes[next])) continue;
      const below = (ranks.get(nodes[next - 1]) ?? 1) + 1;
      ranks.set(nodes[next], Math.max(ranks.get(nodes[next]) ?? 1, below));
    }
  }
  return Math.max(1, ...ranks.values());
}

/** About how many pixels tall Mermaid will draw this, so that the page can keep room for it. */
export function estimateHeight(source: string): number {
  if (/^\s*sequenceDiagram/m.test(source)) return sequenceHeight(source);
  if (/\b(flowchart|graph) (LR|RL)\b/.test(source)) return FLOWCHART.sideways;
  return ranksOf(source) * FLOWCHART.rank + count(source, /\w\{/g) * FLOWCHART.diamond;
}
