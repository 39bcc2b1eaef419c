export interface Patched {
  readonly code: string;
  /** The 1-based lines of the result that the diff added. */
  readonly added: readonly number[];
}

interface Line {
  readonly text: string;
  readonly added: boolean;
}

/**
 * Applies a diff without line numbers: hunks parted by `@@`, whose lines begin with `+`, `-` or a space.
 * A hunk's kept and removed lines must occur exactly once, indentation aside.
 */
export function applyDiff(code: string, diff: string, name: string): Patched {
  let lines = code.split('\n').map((text) => ({ text, added: false }));
  const hunks = diff.split(/^@@.*\n/m).filter((hunk) => hunk.trim() !== '');
  for (const hunk of hunks) lines = applyHunk(lines, hunk.replace(/\n+$/, '').split('\n'), name);
  return {
    code: lines.map(({ text }) => text).join('\n'),
    added: lines.flatMap(({ added }, index) => (added ? [index + 1] : [])),
  };
}

function applyHunk(lines: readonly Line[], hunk: readonly string[], name: string): Line[] {
  const old = hunk.filter((line) => !line.startsWith('+')).map((line) => line.replace(/^-/, '').trim());
  const starts = [...lines.keys()].filter((at) =>
    old.every((text, index) => lines[at + index]?.text.trim() === text),
  );
  if (starts.length !== 1) {
    const advice = starts.length > 0 ? 'Add a line of context.' : 'Bring them up to date.';
    throw new Error(
      `${name}: these lines occur ${starts.length} times in the starter. ${advice}\n${old.join('\n')}`,
    );
  }
  const result = lines.slice(0, starts[0]);
  let next = starts[0];
  for (const line of hunk) {
    if (line.startsWith('+')) result.push({ text: line.slice(1), added: true });
    else if (line.startsWith('-')) next++;
    else result.push(lines[next++]);
  }
  return [...result, ...lines.slice(next)];
}
