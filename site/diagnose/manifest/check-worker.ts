import { checkManifest } from '../../../core/diagnose/manifest/check.ts';
import { ManifestError } from '../../../core/diagnose/manifest/manifest-error.ts';
import type { Answer, Question } from './answer.ts';

function answer({ text, chosen }: Question): Answer {
  try {
    return { report: checkManifest(text, chosen) };
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    return { fault: { text: error.text, line: error.line } };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>): void => self.postMessage(answer(data));
