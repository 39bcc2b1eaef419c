import { blobSource } from '@core/diagnose/apk/byte-source.ts';
import { openApp } from '@core/diagnose/apk/open-app.ts';
import { checkManifest } from '../../../core/diagnose/manifest/check.ts';
import { ManifestError } from '../../../core/diagnose/manifest/manifest-error.ts';
import type { Answer, Question } from './answer.ts';
import { strings } from './strings.ts';

async function answer({ source, chosen }: Question): Promise<Answer> {
  try {
    const app = typeof source === 'string' ? source : await openApp(blobSource(source));
    return { report: checkManifest(app, chosen) };
  } catch (error) {
    if (error instanceof ManifestError)
      return { fault: { text: error.text, line: typeof source === 'string' ? error.line : null } };
    // A file that has changed since it was picked, as after a new build, can no longer be read.
    return {
      fault: {
        text: error instanceof DOMException ? strings.unreadableFile : strings.checkerFailed,
        line: null,
      },
    };
  }
}

self.onmessage = async ({ data }: MessageEvent<Question>): Promise<void> =>
  self.postMessage(await answer(data));
