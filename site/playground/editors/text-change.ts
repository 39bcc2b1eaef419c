/** The one stretch of `old` to replace, and what to put there, to make `text`. It never splits a character. */
export function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  const [before, after] = [[...old], [...text]];
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const from = before.slice(0, head).join('').length;
  const kept = before.slice(before.length - tail).join('').length;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}
