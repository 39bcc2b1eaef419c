import type { Answer, Question } from './answer.ts';
import { strings } from './strings.ts';

let worker: Worker | null = null;

/** Loads the simulator on first use, off the page's thread. Ask one question at a time. */
export function askWorker(question: Question): Promise<Answer> {
  worker ??= new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
  const asked = worker;
  return new Promise((resolve) => {
    asked.onmessage = ({ data }: MessageEvent<Answer>): void => resolve(data);
    asked.onerror = (): void => {
      asked.terminate();
      worker = null;
      resolve({ fault: { text: strings.checkerFailed, line: null } });
    };
    asked.postMessage(question);
  });
}
