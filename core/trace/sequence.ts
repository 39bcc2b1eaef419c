import type { Language } from '../common/text.ts';
import { type TraceEvent, USER } from './events.ts';
import { messages } from './messages.ts';
import { type Party, type SequenceDetail, type Step, sequenceSteps } from './sequence-steps.ts';

export { SEQUENCE_DETAILS, type SequenceDetail } from './sequence-steps.ts';

export interface SequenceOptions {
  readonly lang?: Language;
  /** The most arrows and notes to draw. */
  readonly limit?: number;
}

export interface SequenceDiagram {
  /** Mermaid's source. */
  readonly text: string;
  readonly shown: number;
  readonly omitted: number;
  /** The event behind each arrow, in order. Notes are not counted. */
  readonly eventIds: readonly number[];
}

const DEFAULT_LIMIT = 120;
const LONGEST_LABEL = 72;
/** Mermaid refuses a source of more than 50,000 characters. */
const LONGEST_TEXT = 45_000;
const ARROWS = { call: '->>', queued: '-)' };

/** Only characters known to be harmless stay. Every other becomes an entity, which Mermaid draws as text. */
export function escapeLabel(label: string): string {
  const characters = [
    ...label
      .slice(0, 2 * LONGEST_LABEL)
      .replace(/[\s\p{C}]+/gu, ' ')
      .trim(),
  ];
  const cut = characters.length > LONGEST_LABEL ? [...characters.slice(0, LONGEST_LABEL), '…'] : characters;
  const escaped = cut
    .join('')
    .replace(/[^\w .,()=|/+×→…\p{Script=Han}]/gu, (char) => `#${char.codePointAt(0)};`);
  return escaped || '#160;';
}

/** Gives each party a short id, and declares them grouped by process. */
class Participants {
  #byProcess = new Map<string, Map<string | null, string>>();
  #count = 0;

  idOf({ process, name }: Party): string {
    const ids = this.#byProcess.get(process) ?? new Map<string | null, string>();
    this.#byProcess.set(process, ids);
    const id = ids.get(name) ?? `P${this.#count++}`;
    ids.set(name, id);
    return id;
  }

  declarations(lang: Language): string[] {
    return [...this.#byProcess].flatMap(([process, ids]) => {
      const title = process === USER ? messages.you[lang] : process;
      const lines = [...ids].map(([name, id]) => `participant ${id} as ${escapeLabel(name ?? title)}`);
      if (ids.has(null) && ids.size === 1) return lines;
      return [`box transparent ${escapeLabel(title)}`, ...lines.map((line) => `  ${line}`), 'end'];
    });
  }
}

function lineOf({ style, from, to, label, times }: Step, participants: Participants): string {
  const text = escapeLabel(label) + (times > 1 ? ` ×${times}` : '');
  if (style === 'note') return `Note over ${participants.idOf(to)}: ${text}`;
  return `${participants.idOf(from)}${ARROWS[style]}${participants.idOf(to)}: ${text}`;
}

function write(steps: readonly Step[], omitted: number, lang: Language): string {
  const participants = new Participants();
  const lines = steps.map((step) => lineOf(step, participants));
  if (omitted > 0 || steps.length === 0) {
    const note = omitted > 0 ? messages.omitted(omitted) : messages.nothing;
    const over = participants.idOf(steps.at(-1)?.to ?? { process: USER, name: null });
    lines.push(`Note over ${over}: ${escapeLabel(note[lang])}`);
  }
  return ['sequenceDiagram', ...participants.declarations(lang), ...lines].join('\n  ');
}

/** A Mermaid sequence diagram of an unbroken stretch of a trace, usually one action. */
export function sequenceDiagram(
  events: readonly TraceEvent[],
  detail: SequenceDetail,
  { lang = 'en', limit = DEFAULT_LIMIT }: SequenceOptions = {},
): SequenceDiagram {
  const steps = sequenceSteps(events, detail);
  for (let shown = Math.min(limit, steps.length); ; shown = Math.floor(shown * 0.8)) {
    const omitted = steps.length - shown;
    const drawn = steps.slice(0, shown);
    const text = write(drawn, omitted, lang);
    const eventIds = drawn.filter(({ style }) => style !== 'note').map(({ eventId }) => eventId);
    if (text.length <= LONGEST_TEXT) return { text, shown, omitted, eventIds };
  }
}
