import type { Answer, Question } from './answer.ts';
import { strings } from './strings.ts';

let worker: Worker | undefined;

/** Reads each log in a Worker of its own, so that a new one need not wait for a long one. */
export function askWorker(question: Question): Promise<Answer> {
  worker?.terminate();
  const asked = new Worker(new URL('./explain-worker.ts', import.meta.url), { type: 'module' });
  worker = asked;
  return new Promise<Answer>((resolve) => {
    asked.addEventListener('message', ({ data }) => resolve(data));
    asked.addEventListener('error', () => resolve({ fault: strings.failed }));
    asked.postMessage(question);
  }).finally(() => asked.terminate());
}
