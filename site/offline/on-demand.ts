import { basename } from 'node:path';

/** What the bundler says of a script it wrote. */
export interface Chunk {
  readonly fileName: string;
  readonly isEntry: boolean;
  readonly moduleIds: readonly string[];
  readonly imports: readonly string[];
  readonly dynamicImports: readonly string[];
  readonly code: string;
  readonly viteMetadata?: { readonly importedCss: ReadonlySet<string> };
}

const MONACO = /node_modules\/monaco-editor\//;
const MERMAID = /node_modules\/(mermaid|@mermaid-js)\//;

/** Of all that Mermaid can load, what the book's kinds of diagram use. */
const DIAGRAM_PARTS = /^(sequenceDiagram|flowDiagram|stateDiagram|dagre)/;

function holds(chunk: Chunk, library: RegExp): boolean {
  return chunk.moduleIds.some((id) => library.test(id));
}

/** The chunks that reading, running a cell and editing by touch can load. */
function neededChunks(chunks: readonly Chunk[]): Set<Chunk> {
  const named = (names: readonly string[]): Chunk[] =>
    chunks.filter((chunk) => names.includes(chunk.fileName));
  const isNeeded = (target: Chunk, importer: Chunk): boolean => {
    if (holds(importer, MERMAID)) return DIAGRAM_PARTS.test(basename(target.fileName));
    return ![target, ...named(target.imports)].some((chunk) => holds(chunk, MONACO));
  };
  const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const chunk of needed) {
    const lazy = named(chunk.dynamicImports).filter((target) => isNeeded(target, chunk));
    for (const next of [...named(chunk.imports), ...lazy]) needed.add(next);
  }
  return needed;
}

/** The files to leave out of the offline download: Monaco with its styles and workers, and most of Mermaid. */
export function onDemandFiles(chunks: readonly Chunk[], assets: readonly string[]): string[] {
  const needed = neededChunks(chunks);
  const spare = chunks.filter((chunk) => !needed.has(chunk));
  const uses = (asset: string) => (chunk: Chunk) =>
    asset.endsWith('.css')
      ? chunk.viteMetadata?.importedCss.has(asset)
      : chunk.code.includes(basename(asset));
  const spareAssets = assets.filter((asset) => spare.some(uses(asset)) && ![...needed].some(uses(asset)));
  return [...spare.map((chunk) => chunk.fileName), ...spareAssets];
}
