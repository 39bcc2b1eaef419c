import type { Text } from '@core/text.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import { shortName } from '../panels/describe.ts';
import { entry } from '../panels/untrusted.ts';
import { CHAPTERS, type Chapter } from './chapters.ts';
import type { Sentence, Wording } from './entry.ts';
import { TOPICS } from './topics.ts';

export interface Explanation {
  readonly text: Text;
  readonly chapter: Chapter;
  readonly chapterTitle: Text;
}

/** Reader code can make events that the simulator never would. */
const UNKNOWN: Sentence = ['{className}.{method} ran.', '执行了 {className}.{method}。'];

/** The decisions that best sum up an action, most telling first. */
const HEADLINES = ['relaunch-or-keep'];

export function sentenceFor(wording: Wording | undefined, event: TraceEvent): Sentence | undefined {
  if (!wording || !('cases' in wording)) return wording;
  return sentenceFor(entry(wording.cases, String(event.details[wording.by ?? 'outcome'])), event);
}

function fill(template: string, event: TraceEvent): string {
  const { subject, className, method, process } = event;
  const values = { subject, className, method, process, ...event.details };
  return template.replace(/\{(\w+)\}/g, (_, name: string) => shortName(entry(values, name)) || '–');
}

export function explain(event: TraceEvent): Explanation {
  const known = entry(TOPICS, event.topic);
  const [en, zhCn] = sentenceFor(known?.wording, event) ?? UNKNOWN;
  const chapter = known?.chapter ?? 'one-rotation';
  return {
    text: { en: fill(en, event), 'zh-cn': fill(zhCn, event) },
    chapter,
    chapterTitle: CHAPTERS[chapter],
  };
}

/** The decision that best says why the last action came out as it did, if it made one. */
export function headlineOf(events: readonly TraceEvent[]): TraceEvent | undefined {
  const start = events.findLastIndex(({ kind }) => kind === 'action');
  const decisions = events.slice(Math.max(start, 0)).filter(({ kind }) => kind === 'decision');
  return HEADLINES.map((topic) => decisions.find((event) => event.topic === topic)).find(Boolean);
}
