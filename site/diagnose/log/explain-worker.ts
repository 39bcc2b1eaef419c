import { CHUNK, scanStream } from '../../../core/diagnose/log/log-scanner.ts';
import { LOG_BYTE_LIMIT, LogError, refusals } from '../../../core/diagnose/log/refusals.ts';
import { replayScenario } from '../../../core/diagnose/log/replay-text.ts';
import { tellStory } from '../../../core/diagnose/log/story.ts';
import type { Answer, Question } from './answer.ts';
import { strings } from './strings.ts';

const MOST_STEPS = 100;

async function* chunksOf(log: Blob): AsyncIterable<Uint8Array> {
  for (let start = 0; start < log.size; start += CHUNK) {
    yield new Uint8Array(await log.slice(start, start + CHUNK).arrayBuffer());
  }
}

async function answer({ log, lang }: Question): Promise<Answer> {
  if (log.size > LOG_BYTE_LIMIT) return { fault: refusals.tooLarge };
  try {
    const story = tellStory(await scanStream(chunksOf(log)), MOST_STEPS);
    const steps = story.steps.map((step) => ({
      ...step,
      scenario: step.replay && replayScenario(step.replay, lang),
    }));
    return { story: { ...story, steps } };
  } catch (error) {
    if (error instanceof LogError) return { fault: error.text };
    return { fault: error instanceof DOMException ? strings.unreadableFile : strings.failed };
  }
}

self.onmessage = async ({ data }: MessageEvent<Question>): Promise<void> =>
  self.postMessage(await answer(data));
