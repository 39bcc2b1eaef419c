import { RELEASES } from '../../android/platform/levels.ts';
import type { DeviceReport, Failure, RunReport, Warning } from '../../scenario/protocol.ts';
import { type ActionSpan, splitActions } from '../../trace/actions.ts';
import { actionName } from '../../trace/label.ts';
import { formatLogLine, logcatLines } from '../../trace/logcat.ts';
import { escapeLabel, type SequenceDetail, sequenceDiagram } from '../../trace/sequence.ts';

/** As many edges as Mermaid draws by default. */
const MOST_STEPS = 500;

const count = (n: number, noun: string): string =>
  `${n.toLocaleString('en-US')} ${noun}${n === 1 ? '' : 's'}`;

function title({ api, model, targetSdk }: DeviceReport): string {
  const target = targetSdk === null ? '' : `, target SDK ${targetSdk}`;
  return `Android ${RELEASES[api].version} (API ${api}), ${model}${target}`;
}

/** One line for each run of callbacks on one instance, with the log lines where they fell. */
function actionLines({ action, events }: ActionSpan): string[] {
  const lines = [`  ${action ? actionName(action) : '…'}`];
  let instance: string | null = null;
  for (const event of events) {
    if (event.kind === 'callback') {
      if (event.subject !== instance) lines.push(`    ${event.subject}:`);
      lines[lines.length - 1] += ` ${event.method}`;
      instance = event.subject;
    } else if (event.kind === 'log') {
      lines.push(formatLogLine(logcatLines([event])[0]).replace(/^/gm, '      '));
      instance = null;
    }
  }
  return lines;
}

function deviceLines(device: DeviceReport): string[] {
  const dropped = device.dropped > 0 ? [`  (${count(device.dropped, 'older event')} dropped)`] : [];
  return [title(device), ...dropped, ...splitActions(device.events).flatMap(actionLines)];
}

const paragraphs = (blocks: readonly (readonly string[])[]): string[] =>
  blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['', ...block] : block));

export function asText({ devices, output, passed }: RunReport): string[] {
  const summary = passed > 0 ? [`${count(passed, 'expectation')} held.`] : [];
  return paragraphs([...devices.map(deviceLines), output, summary]);
}

export function asMermaid({ devices }: RunReport, detail: SequenceDetail): string[] {
  return paragraphs(
    devices.map((device) => {
      const [header, ...body] = sequenceDiagram(device.events, detail, { limit: MOST_STEPS }).text.split(
        '\n',
      );
      return [header, `  title ${escapeLabel(title(device))}`, ...body];
    }),
  );
}

/** A failure's words, and where the book tells more. */
export const messageOf = ({ text, help }: Failure): string => (help ? `${text.en} (${help})` : text.en);

/** `file:line`, which editors and CI systems turn into a link. */
const placeOf = ({ file, line }: Failure | Warning): string =>
  [file, line].filter((part) => part !== null).join(':');

export const describeFailure = (failure: Failure): string => `${placeOf(failure)}: ${messageOf(failure)}`;

export const describeWarning = (warning: Warning): string =>
  `${placeOf(warning)}: warning: ${warning.text.en}`;
