import { flowchartSize } from './flowchart-size.ts';
import { sequenceSize } from './sequence-size.ts';
import type { Size } from './text-size.ts';

/**
 * About how large Mermaid will draw this, so that the page can keep room for it.
 * It cannot be exact, since Mermaid measures its labels in the reader's fonts.
 */
export function estimateSize(source: string): Size {
  const { width, height } = /^\s*sequenceDiagram/m.test(source)
    ? sequenceSize(source)
    : flowchartSize(source);
  return { width: Math.round(width), height: Math.round(height) };
}
