import { expect, test } from 'vitest';
import { estimateHeight } from './estimate.ts';

test('a sequence grows with its messages, and not with its participants', () => {
  const one = 'sequenceDiagram\nA->>B: hello';
  expect(estimateHeight(`${one}\nparticipant C`)).toBe(estimateHeight(one));
  expect(estimateHeight(`${one}\nB--)A: reply`)).toBeGreaterThan(estimateHeight(one));
});

test('a flowchart grows with its longest chain, and not with its branches', () => {
  const one = 'flowchart TD\nA["a --> b"]:::app -->|yes| B';
  expect(estimateHeight(`${one}\nA -.-> C[Other]`)).toBe(estimateHeight(one));
  expect(estimateHeight(`${one}\nB -- back --> A`)).toBe(estimateHeight(one));
  expect(estimateHeight(`${one}\nB --> C`)).toBeGreaterThan(estimateHeight(one));
});
