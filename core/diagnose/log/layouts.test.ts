import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLE_LOG } from './example.ts';
import { LogScanner, scanLog } from './log-scanner.ts';
import { LINE_LIMIT, LogError } from './refusals.ts';
import { replayScenario } from './replay-text.ts';
import { tellStory } from './story.ts';
import { summarize } from './summary.ts';

const MESSAGES = [
  ['Weather', 'Config changed: {1.0 [en_US] port}'],
  [
    'ActivityTaskManager',
    'Config changes=20000480 {1.0 ?mcc?mnc [en_US] ldltr sw411dp w843dp h387dp 420dpi nrml land finger s.7}',
  ],
  ['ActivityTaskManager', 'Override config changes=20000580 {1.0 [en_US] land s.7} for displayId=0'],
  ['wm_relaunch_activity', '[0,4411,12,org.example.diary/.ui.EntryActivity,480]'],
  [
    'AndroidRuntime',
    `FATAL EXCEPTION: main
Process: org.example.diary, PID: 700
java.lang.RuntimeException: Unable to start activity ComponentInfo{org.example.diary/org.example.diary.ui.EntryActivity}: androidx.fragment.app.Fragment$InstantiationException: Unable to instantiate fragment org.example.diary.PhotoFragment: could not find Fragment constructor
\tat android.app.ActivityThread.performLaunchActivity(ActivityThread.java:3782)
\tat android.app.ActivityThread.handleRelaunchActivity(ActivityThread.java:5842)`,
  ],
  ['ActivityManager', 'Process org.example.diary:sync (pid 700) has died: prev LAST'],
];

const EXPECTED = {
  changes: [['orientation', 'screenSize']],
  relaunches: ['org.example.diary.ui.EntryActivity'],
  deaths: ['org.example.diary:sync'],
  diagnoses: ['fragment-constructor'],
};

function answers(log) {
  const { changes, relaunches, deaths, diagnoses } = summarize(scanLog(log));
  return {
    changes: changes.map(({ flags }) => flags),
    relaunches: relaunches.map(({ activity }) => activity),
    deaths: deaths.map(({ process }) => process),
    diagnoses: diagnoses.map(({ id }) => id),
  };
}

const written = (format) => MESSAGES.map(([tag, message]) => format(tag, message)).join('\n');
const everyLine = (header) => written((tag, message) => message.replace(/^/gm, header(tag)));
const firstLine = (header) => written((tag, message) => header(tag) + message.replaceAll('\n', '\n    '));

const exported = {
  metadata: { device: { apiLevel: { majorVersion: 33 } }, filter: '' },
  logcatMessages: MESSAGES.map(([tag, message]) => ({
    header: { logLevel: 'INFO', pid: 700, tag, timestamp: { seconds: 1790000000, nanos: 5000000 } },
    message,
  })),
};

const LAYOUTS = {
  threadtime: everyLine((tag) => `04-12 09:41:02.118   700   712 I ${tag.padEnd(8)}: `),
  'threadtime with a uid': everyLine((tag) => `04-12 09:41:02.118 u0_a21   700   712 I ${tag}: `),
  'threadtime with a year and a zone': everyLine(
    (tag) => `2026-04-12 09:41:02.118204 +0800 700 712 I ${tag}: `,
  ),
  epoch: everyLine((tag) => `1790000000.118   700   712 I ${tag}: `),
  time: everyLine((tag) => `04-12 09:41:02.118 I/${tag}(  700): `),
  brief: everyLine((tag) => `I/${tag.padEnd(8)}(  700): `),
  tag: everyLine((tag) => `I/${tag}: `),
  long: written((tag, message) => `[ 04-12 09:41:02.118   700:  712 I/${tag} ]\n${message}\n`),
  'Logcat Reader': written((tag, message) => `[04-12 09:41:02.118 700:712 I/${tag}] ${message}`),
  Eclipse: everyLine((tag) => `04-12 09:41:02.118: I/${tag}(700): `),
  'Studio of 2013': firstLine((tag) => `700-712/? I/${tag}﹕ `),
  'old Studio': firstLine((tag) => `2020-04-12 09:41:02.118 700-712/org.example.diary I/${tag}: `),
  'new Studio': firstLine((tag) => `2026-04-12 09:41:02.118   700-712   ${tag.padEnd(23)} pid-700     I  `),
  'new Studio without the time': firstLine((tag) => `${tag.padEnd(23)} org.example.diary    I  `),
  'flutter run -v': everyLine((tag) => `[  +12 ms] I/${tag}(  700): `),
  Xamarin: everyLine((tag) => `[${tag}] `),
  pidcat: written(
    (tag, message) => `${tag.padStart(23)}  I  ${message.replaceAll('\n', `\n${' '.repeat(25)}I  `)}`,
  ),
  'Studio’s export': JSON.stringify(exported, null, 2).replaceAll('=', '\\u003d'),
  'Studio’s export on one line': JSON.stringify(exported),
};

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const GBK_NAME = Buffer.from([0xc8, 0xd5, 0xbc, 0xc7]);

const DAMAGE = {
  quoted: (log) => log.replace(/^/gm, '> '),
  fenced: (log) => `It crashes:\n\`\`\`${log}\`\`\`\nWhy?`,
  CRLF: (log) => log.replaceAll('\n', '\r\n'),
  'CR CR LF': (log) => log.replaceAll('\n', '\r\r\n'),
  CR: (log) => log.replaceAll('\n', '\r'),
  'copied from a web page': (log) => log.replaceAll(' ', '\u00a0'),
  bold: (log) => log.replace(/Config changes|has died/g, '**$&**').replace(/$/gm, '<br>'),
  'double-spaced': (log) => log.replaceAll('\n', '\n\n'),
  coloured: (log) => log.replace(/^.+$/gm, '\x1b[38;5;196m$&\x1b[0m'),
  'no line breaks': (log) => log.replaceAll('\n', ' '),
  'wrapped at a column': (log) => log.replace(/.{80}(?=.)/g, '$&\n'),
  'wrapped between words': (log) => log.replace(/(?=.{73})(.{1,72}) /g, '$1\n'),
  'UTF-16': utf16,
  'UTF-16 without a mark': (log) => Buffer.from(log, 'utf16le').swap16(),
};

describe('a log gives the same answer', () => {
  it.each(Object.keys(LAYOUTS))('as %s', (name) => expect(answers(LAYOUTS[name])).toEqual(EXPECTED));

  it.each(Object.keys(DAMAGE))('when %s', (name) => {
    for (const layout of ['threadtime', 'brief', 'time', 'old Studio', 'new Studio']) {
      expect(answers(DAMAGE[name](LAYOUTS[layout])), layout).toEqual(EXPECTED);
    }
  });

  it('wherever the stream is cut', () => {
    const log = `I/App: 日记 😀\r\n${EXAMPLE_LOG.replaceAll('\n', '\r\n')}`.replace(
      'UploadActivity]',
      '日记 😀]',
    );
    for (const bytes of [Buffer.from(log), utf16(log)]) {
      for (const size of [1, 7, 1023]) {
        const scanner = new LogScanner();
        for (let at = 0; at < bytes.length; at += size) scanner.write(bytes.subarray(at, at + size));
        expect(scanner.end()).toEqual(scanLog(log));
      }
    }
  });

  it('in GBK, and quotes its Chinese', () => {
    const [before, after] = EXAMPLE_LOG.split('UploadActivity]');
    const report = scanLog(Buffer.concat([Buffer.from(before), GBK_NAME, Buffer.from(`]${after}`)]));
    expect(report).toEqual(scanLog(`${before}日记]${after}`));
  });

  it('when other processes write between the lines of a trace', () => {
    const mixed = LAYOUTS.threadtime.replaceAll('\n', '\n04-12 09:41:02.118   9   9 D Wifi: scan done\n');
    expect(answers(mixed)).toEqual(EXPECTED);
  });
});

describe('bad input', () => {
  it.each([
    ['nothing', ' \n\n', /empty/],
    ['an archive', Buffer.from('PK\x03\x04 and more'), /ZIP/],
    ['gzip', Buffer.from([0x1f, 0x8b, 8, 0, 0]), /gzip/],
    ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0', 'latin1'), /binary/],
    ['a compiled manifest', Buffer.from([3, 0, 8, 0, 0x10, 2, 0, 0, 1, 0, 0x1c, 0]), /binary/],
    ['zeros', Buffer.alloc(5000), /binary/],
    ['an endless line', `ok\n${'x'.repeat(LINE_LIMIT + 1)}`, /Line 2 .* 1 MB/],
    ['more than the limit', new Uint8Array(100 * 1024 * 1024 + 1), /100 MB/],
  ])('%s is refused', (_, input, reason) => expect(() => scanLog(input)).toThrow(reason));

  it('never fails in another way, and every line it cites exists', async () => {
    const pieces = Object.values(LAYOUTS).flatMap((log) => log.split(/(?<=[\s,{}()[\]:=/])/));
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(40),
      fc.oneof(fc.constantFrom(...new Set(pieces)), fc.string({ unit: 'binary' })),
    );
    const mutated = fc
      .tuple(fc.constantFrom(EXAMPLE_LOG, ...Object.values(LAYOUTS)), fc.array(edit, { maxLength: 12 }))
      .map(([log, edits]) =>
        edits.reduce(
          (text, [at, cut, put]) =>
            text.slice(0, at % log.length) + put + text.slice((at % log.length) + cut),
          log,
        ),
      );
    const survives = (input) => {
      try {
        const report = scanLog(input);
        for (const { line, replay } of tellStory(report).steps) {
          expect(line).toBeLessThanOrEqual(report.lines);
          if (replay) replayScenario(replay, 'en');
        }
      } catch (error) {
        if (!(error instanceof LogError)) throw error;
      }
    };
    await fc.assert(fc.property(fc.oneof(mutated, mutated, fc.uint8Array()), survives), {
      seed: 1,
      numRuns: 600,
    });
  });

  // A pattern that backtracks would take minutes over one of these, and so meet the test's timeout.
  it.each([
    'a.',
    ' ',
    '1',
    'I/',
    '[1;',
    '09:41:02.118 ',
    'Killing 1:',
    'at a.B.c(',
    'NoSuchMethodException',
    'Caused by ',
    '{1.0 ',
  ])('reads a long line of %j', (piece) => {
    const line = `java.lang.IllegalStateException: ${piece.repeat(200_000 / piece.length)}`;
    expect(summarize(scanLog(`FATAL EXCEPTION: main\n${line}`)).diagnoses).toEqual([]);
  });
});
