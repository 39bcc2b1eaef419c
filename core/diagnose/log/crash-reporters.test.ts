import { describe, expect, it } from 'vitest';
import { scanLog } from './log-scanner.ts';
import { tellStory } from './story.ts';
import { summarize } from './summary.ts';

const CAUSE = 'java.lang.IllegalStateException: Can not perform this action after onSaveInstanceState';
const HEAD = `java.lang.RuntimeException: Unable to start activity ComponentInfo{a.b/a.b.Main}: ${CAUSE}`;
const METHODS = [...Array(15).fill('a.b.Feed.load'), 'android.app.ActivityThread.handleRelaunchActivity'];
const fileOf = (method) => `${method.split('.').at(-2)}.java:12`;
const FRAMES = METHODS.map((method) => `\tat ${method}(${fileOf(method)})`);
const LINES = [HEAD, ...FRAMES, `Caused by: ${CAUSE}`, FRAMES[0]];
const headed = (line) => `03-04 10:00:00.100  70  70 E AndroidRuntime: ${line}`;

describe('one crash during a relaunch', () => {
  it.each([
    ['from the Monkey', LINES.map((line) => `// ${line}`)],
    ['with numbered lines', LINES.map((line, at) => `${at}\t${line.replace('\tat ', '')}`)],
    ['from Bugsnag', [HEAD, ...METHODS.map((method) => `    ${fileOf(method)} ${method}`)]],
    ['from App Center', [HEAD, ...METHODS.map((method) => `${method} ${fileOf(method)}`)]],
    [
      'from Sentry',
      [CAUSE, FRAMES[0], '...', '(3 additional frame(s) were not displayed)', '', HEAD, ...FRAMES],
    ],
    ['copied from after the first header', [HEAD, ...LINES.slice(1).map(headed)]],
    ['with its message quoted again', [...LINES, 'Can not perform this action after onSaveInstanceState']],
  ])('%s', (_, lines) => {
    const { relaunches, diagnoses } = summarize(scanLog(lines.join('\n')));
    expect(relaunches.map(({ activity }) => activity)).toEqual(['a.b.Main']);
    expect(diagnoses.map(({ id }) => id)).toEqual(['commit-after-save']);
  });
});

describe('deaths', () => {
  it('reads Logcat Reader’s header with a uid', () => {
    const log = '[2025-03-04 10:00:00.100 Uid(value=1000):70:71 I/am_proc_died]\n[0,812,a.b,900,19]';
    expect(summarize(scanLog(log)).deaths).toEqual([{ line: 2, process: 'a.b' }]);
  });

  it('takes the cause from the low memory killer, and counts the death once', () => {
    const report = scanLog(
      "I/lowmemorykiller( 60): Kill 'a.b' (812), uid 10001, oom_score_adj 700 to free 9000kB\n" +
        'I/ActivityManager( 70): Process a.b (pid 812) has died: prev LAST',
    );
    expect(summarize(report).deaths).toEqual([{ line: 1, process: 'a.b' }]);
    expect(tellStory(report).steps[0].likely).toBeUndefined();
  });
});
