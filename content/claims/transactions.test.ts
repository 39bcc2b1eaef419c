import { expect, test } from 'vitest';
import { APP, about, last, traceOf } from './support.ts';

const transactions = (events) =>
  about(events, 'IApplicationThread.scheduleTransaction').flatMap(({ process, subject }) =>
    process === APP ? [subject] : [],
  );

test('a handled turn sends the app one transaction for the process, then one for the activity', () => {
  expect(transactions(last('rotate', 'transactions/two-items', { api: 34 }))).toEqual([
    'ConfigurationChangeItem',
    'ActivityConfigurationChangeItem',
  ]);
});

test('coming back takes one lifecycle item, and the executor finds the path', () => {
  const events = last('launch', 'transactions/come-back');
  expect(transactions(events).filter((items) => !items.startsWith('TopResumed'))).toEqual([
    'ResumeActivityItem',
  ]);
  const paths = about(events, 'lifecycle-path').filter(({ process }) => process === APP);
  expect(paths.map(({ details }) => details.outcome)).toEqual(['ON_RESTART, ON_START, ON_RESUME']);
});

test('both queued relaunch items are executed, and only one relaunches', () => {
  const events = traceOf('transactions/queued');
  expect(about(events, 'ActivityRelaunchItem.execute')).toHaveLength(2);
  expect(about(events, 'ClientRelauncher.handleRelaunchActivityInner')).toHaveLength(1);
});
