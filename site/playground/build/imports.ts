/** The width that scenarios are formatted to. */
const WIDTH = 80;

/** A formatter gives each imported name a line, which would fill half of a cell. This lets them share lines. */
export function packImports(code: string): string {
  return code.replace(/^import \{\n([\w\s,]+?),?\n\} (from .+)$/gm, (_, names: string, from: string) => {
    const lines = ['import {'];
    for (const piece of `${names} } ${from}`.trim().split(/(?<=,)\s+/)) {
      if (`${lines.at(-1)} ${piece}`.length > WIDTH) lines.push(' ');
      lines[lines.length - 1] += ` ${piece}`;
    }
    return lines.join('\n');
  });
}
