import type { Text } from '../../common/text.ts';
import type { Step } from '../../diagnose/log/step.ts';
import type { Story } from '../../diagnose/log/story.ts';
import { labels } from '../../diagnose/log/story-messages.ts';
import { printable } from '../terminal.ts';
import { columnsOf, PAGE_WIDTH, wrap } from '../wrap.ts';

const INDENT = '  ';

const paragraph = ({ en }: Text, first = ''): string[] => wrap(en.replaceAll('`', ''), first);

/** A line of the log, cut to fit. */
function quoted(text: string): string {
  const whole = INDENT + printable(text.replace(/\s+/g, ' '));
  if (columnsOf(whole) <= PAGE_WIDTH) return whole;
  const kept = [...whole].slice(0, PAGE_WIDTH);
  while (columnsOf(kept.join('')) >= PAGE_WIDTH) kept.pop();
  return `${kept.join('')}…`;
}

/** A long command goes on as a shell would continue it. */
function command(text: string): string[] {
  const line = `${INDENT}${INDENT}$ ${text}`;
  const space = line.length > PAGE_WIDTH ? line.lastIndexOf(' ') : -1;
  return space < 0 ? [line] : [`${line.slice(0, space)} \\`, `${INDENT.repeat(3)}${line.slice(space + 1)}`];
}

function stepLines({ line, headline, excerpts, details = [], likely, cure, url, replay }: Step): string[] {
  return [
    ...paragraph(headline, `Line ${line}: `),
    ...excerpts.slice(0, 3).map((excerpt) => quoted(`${excerpt.line}| ${excerpt.text}`)),
    ...details.flatMap((detail) => paragraph(detail, `${INDENT}- `)),
    ...(likely ? paragraph(likely.text, `${INDENT}${labels.likely.en}: `) : []),
    ...(likely ? [`${INDENT}${labels.settle.en}:`, ...command(likely.command)] : []),
    ...(cure ? paragraph(cure, `${INDENT}${labels.cure.en}: `) : []),
    ...(url ? [`${INDENT}In the book (relaunch serve): ${url}`] : []),
    ...(replay ? [`${INDENT}Replay this: add --replay ${line}`] : []),
  ];
}

export function asText({ verdict, advice, steps, omitted }: Story): string {
  const blocks = [paragraph(verdict), ...steps.map(stepLines)];
  if (advice) blocks.push([...paragraph(advice.text), ...command(advice.command)]);
  if (omitted > 0) blocks.push([`${labels.omitted(omitted).en} See them with --all.`]);
  return blocks.map((lines) => lines.join('\n')).join('\n\n');
}
