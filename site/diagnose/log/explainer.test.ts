import { expect, it } from 'vitest';
import { Explainer } from './explainer.ts';

function explainerWithReplies() {
  const replies = [];
  return [new Explainer(() => new Promise((resolve) => replies.push(resolve)), 'en'), replies];
}

it('shows the answer to the newest log, whichever comes back first', async () => {
  const [explainer, replies] = explainerWithReplies();
  const reading = [explainer.open([new File(['old'], 'old.txt')]), explainer.load('new')];
  replies[1]({ story: 'new' });
  replies[0]({ story: 'old' });
  await Promise.all(reading);
  expect([explainer.answer.value, explainer.text.value, explainer.fileName.value]).toEqual([
    { story: 'new' },
    'new',
    null,
  ]);
});

it('keeps the reader’s text when a file is refused', async () => {
  const [explainer, replies] = explainerWithReplies();
  explainer.type('pasted');
  const opening = explainer.open([new File([''], 'app.apk')]);
  replies[0]({ fault: 'binary' });
  await opening;
  expect([explainer.answer.value, explainer.text.value, explainer.busy.value]).toEqual([
    { fault: 'binary' },
    'pasted',
    false,
  ]);
});
