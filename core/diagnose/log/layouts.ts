/** One line of a message, with what its header said. */
export interface LogRecord {
  readonly line: number;
  readonly message: string;
  /** False for a bare line, which may continue the one before. */
  readonly headed: boolean;
  readonly tag: string | null;
  readonly pid: number | null;
  /** Seconds since midnight. */
  readonly time: number | null;
}

// Lines are tidied first, so a gap is one or two spaces. Every repetition is bounded, which keeps matching linear.
const GAP = ' {1,2}';
const DATE = String.raw`(?:\d{4}[-/])?\d\d[-/]\d\d[ T]`;
const TIME = String.raw`(?:(?:${DATE})?\d\d:\d\d:\d\d[.,:]\d{3,9}|\b\d{1,10}\.\d{3,9})(?: [+-]\d{4})?`;
const LEVEL = '[VDIWEFA]';
const ID = String.raw`\d{1,7}`;
const COLON = ' {0,2}[:﹕：](?: |$)';
const SYSTEM_TAG = String.raw`Activity(?:Task)?Manager|WindowManager|AndroidRuntime|ActivityStopInfo|System\.err|[aw]m_\w{1,40}|configuration_changed`;

/** Headers that are unmistakable anywhere in a line. Each captures the time, the pid and the tag. */
const ANYWHERE = [
  // threadtime, with or without a uid
  String.raw`(${TIME})${GAP}(?:[\w-]{1,20}:?${GAP})?(${ID})${GAP}${ID}${GAP}${LEVEL}${GAP}(.{0,100}?)${COLON}`,
  // long, and Logcat Reader
  String.raw`\[ ?(${TIME})${GAP}(?:[\w(=)]{1,30}: {0,2})?(${ID}): {0,2}\w{1,10}${GAP}${LEVEL}/(.{0,100}?) {0,2}\](?: |$)`,
  // Android Studio until 2022
  String.raw`(?:(${TIME})${GAP})?\b(${ID})-${ID}/\S{1,100}${GAP}${LEVEL}/(.{0,100}?)${COLON}`,
  // brief, time and Eclipse, where the pid follows the tag
  String.raw`(?:(${TIME}):?${GAP})?${LEVEL}/(?=.{0,100}?\( {0,2}(?:\w{1,20}: {0,2})?(${ID})\):)((?:(?!: ).){0,100}?) {0,2}\([ \w:]{1,30}\): ?`,
  // the tag alone
  String.raw`(?:(${TIME}):?${GAP}|(?<![\w./]))()${LEVEL}/([\w.$-]{3,100})${COLON}`,
  // Android Studio since 2022, with any choice of columns
  `(${TIME})${GAP}(?:(${ID})(?:-${ID})?${GAP})?((?:[^ ]{1,100}${GAP}){0,3}?)${LEVEL}(?:${GAP}|$)`,
];

/** Headers that count only where no other was found. */
const OTHERWISE = [
  // pidcat, and Android Studio without the time
  `^ {0,2}()(?:(${ID})-${ID}${GAP})?((?:[^ ]{1,100}${GAP}){0,2}?)${LEVEL}  `,
  // Xamarin
  String.raw`^ {0,2}()()\[([A-Za-z_][\w.-]{0,100})\](?: |$)`,
  // any other layout, by the tags that matter
  String.raw`(?:(${TIME}).{0,40}?)?()(?<![\w.$])(${SYSTEM_TAG}) {0,2}(?:\( {0,2}${ID}\))?(?:${COLON}|  )`,
];

const HEADER = new RegExp(ANYWHERE.join('|'), 'g');
const WEAK_HEADER = new RegExp(OTHERWISE.join('|'));
/** The start of a header whose rest was wrapped onto the next line. */
const CUT_HEADER = new RegExp(String.raw`^\W{0,4}${DATE}\d\d:`);
const COLOUR_CODE = /(?:\p{Cc}|\^\[|␛|\\(?:e|033|x1b|u001b))?\[\d{1,3}(?:;\d{1,3}){0,8}m|\p{Cc}\[[mK]/gu;
/** Markdown's quotes, the Monkey's `//`, and the numbers that some crash reporters give to frames. */
const QUOTING =
  /^(?:\s{0,8}>){1,8} ?|^\/\/ |^#?\d{1,3}\s{1,8}(?=at |Caused by|(?:[a-z]\w{0,60}\.){2})|`{1,4}|\uFEFF/g;
const MARKDOWN = /\*\*|<br ?\/?>|\\(?=[$[\]])/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
const PACKAGE_COLUMN = /^(?:[a-z][\w:]*\.[\w.:]+|pid-\d+|system_(?:server|process))$/;

/** A piece of a long string keeps all of that string in memory. This copy does not. */
export const detached = (text: string): string => ` ${text}`.slice(1);

/** Takes off what terminals, Markdown and web pages add. */
function tidy(text: string): string {
  let line = text;
  if (line.includes('[')) line = line.replace(COLOUR_CODE, '');
  if (line.includes('&')) line = line.replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name) => ENTITIES[name]);
  return detached(
    line
      .replace(QUOTING, '')
      .replace(MARKDOWN, '')
      .replace(/\s{3,}|\s?[^\S ]\s?/g, (gap) => (gap[1] ? '  ' : ' ')),
  );
}

function secondsOf(time: string): number {
  const clock = /(\d\d):(\d\d):(\d\d)[.,:](\d+)/.exec(time);
  if (!clock) return Number.parseFloat(time) % 86_400;
  return Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(`${clock[3]}.${clock[4]}`);
}

/** Of Android Studio's columns, the tag comes first and the package second. Either can be hidden. */
function tagOf(columns: string): string | null {
  if (!columns.endsWith(' ')) return columns || null;
  const [first] = columns.split(' ');
  return PACKAGE_COLUMN.test(first) ? null : first;
}

function headedRecord(header: RegExpExecArray, message: string, line: number): LogRecord {
  let tagAt = 3;
  while (header[tagAt] === undefined) tagAt += 3;
  const [time, pid] = [header[tagAt - 2], header[tagAt - 1]];
  return {
    line,
    message,
    headed: true,
    tag: tagOf(header[tagAt]),
    pid: pid ? Number(pid) : null,
    time: time ? secondsOf(time) : null,
  };
}

function bareRecord(message: string, line: number): LogRecord {
  return { line, message, headed: CUT_HEADER.test(message), tag: null, pid: null, time: null };
}

/** The records on one line of a file: several if the line breaks between them were lost, none if it is blank. */
export function recordsOf(raw: string, line: number): LogRecord[] {
  const text = tidy(raw);
  if (text.trim() === '') return [];
  HEADER.lastIndex = 0;
  let header = HEADER.exec(text);
  if (!header) {
    const weak = WEAK_HEADER.exec(text);
    return [
      weak ? headedRecord(weak, text.slice(weak.index + weak[0].length), line) : bareRecord(text, line),
    ];
  }
  const before = text.slice(0, header.index);
  const records = /[A-Za-z]{3}/.test(before) ? [bareRecord(before, line)] : [];
  while (header) {
    const start = HEADER.lastIndex;
    const next = HEADER.exec(text);
    records.push(headedRecord(header, text.slice(start, next?.index), line));
    header = next;
  }
  return records;
}
