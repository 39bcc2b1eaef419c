import { expect, test } from 'vitest';
import { estimateSize } from './estimate.ts';

const SEQUENCE = 'sequenceDiagram\nA->>B: hello';
const FLOWCHART = 'flowchart TD\nA["a --> b"]:::app -->|yes| B';

test('a sequence grows down with its messages, and across with its participants', () => {
  const { width, height } = estimateSize(SEQUENCE);
  const longer = estimateSize(`${SEQUENCE}\nB--)A: hi`);
  const wider = estimateSize(`${SEQUENCE}\nparticipant C`);
  expect([longer.width, wider.height]).toEqual([width, height]);
  expect(longer.height).toBeGreaterThan(height);
  expect(wider.width).toBeGreaterThan(width);
});

test('breaking a long message makes a sequence narrower and taller', () => {
  const whole = estimateSize(`${SEQUENCE}\nA->>B: scheduleConfigurationChanged`);
  const broken = estimateSize(`${SEQUENCE}\nA->>B: schedule<br/>Configuration<br/>Changed`);
  expect(broken.width).toBeLessThan(whole.width);
  expect(broken.height).toBeGreaterThan(whole.height);
});

test('a flowchart grows down with its longest chain, and not with branches or cycles', () => {
  const { width, height } = estimateSize(FLOWCHART);
  const branched = estimateSize(`${FLOWCHART}\nA -.-> C[Other]`);
  expect(branched.height).toBe(height);
  expect(branched.width).toBeGreaterThan(width);
  expect(estimateSize(`${FLOWCHART}\nB -- back --> A`).height).toBe(height);
  expect(estimateSize(`${FLOWCHART}\nB --> C`).height).toBeGreaterThan(height);
});

test('each way to label an arrow takes the same room', () => {
  for (const arrow of ['-- yes -->', '-. "yes" .->', '== yes ==>']) {
    expect(estimateSize(FLOWCHART.replace('-->|yes|', arrow))).toEqual(estimateSize(FLOWCHART));
  }
});

test('a long label wraps, in Chinese too, but a long name cannot', () => {
  const size = (label) => estimateSize(`flowchart TD\nA["${label}"]`);
  const [words, chinese, name] = ['word '.repeat(8), '配置'.repeat(9), 'name'.repeat(8)].map(size);
  expect(chinese).toEqual(words);
  expect(name.width).toBeGreaterThan(words.width);
  expect(name.height).toBeLessThan(words.height);
});

test('a state diagram is sized as a flowchart', () => {
  const { height } = estimateSize('flowchart TD\nStart --> A\nA --> B');
  expect(estimateSize('stateDiagram-v2\n[*] --> A\nA --> B').height).toBe(height);
});
