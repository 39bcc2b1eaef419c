import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { EXAMPLE_LOG } from '../diagnose/log/example.ts';
import { CHUNK, LogScanner, scanStream } from '../diagnose/log/log-scanner.ts';
import { tellStory } from '../diagnose/log/story.ts';
import { liveMegabytes, show } from './measure.ts';

/** A device's chatter. One line in six is the system's own, or mentions an exception, and proves nothing. */
const CHATTER = [
  'D OpenGLRenderer: endAllActiveAnimators on 0xb400007a1c2e# (RippleDrawable) with handle 0xb400007b2f#',
  'I okhttp.OkHttpClient: <-- 200 https://api.example.com/v2/entries?page=# (212ms, 4381-byte body)',
  'V InputDispatcher: Delivering touch to (#): action: 0x1, f=0x0, d=0, t=1',
  'I ActivityTaskManager: Displayed org.example.diary/.EntryActivity for user 0: +#ms',
  'D WifiScoreCard: txLinkSpeed=866 rxLinkSpeed=780 rssi=-54 frequency=5180 score=#',
  'I art     : Background concurrent copying GC freed #(3MB) AllocSpace objects, 49% free, 12MB/24MB, paused 61us',
  'D Diary   : 已同步 # 条记录',
  'W audio_hw: out_write: underrun, frames_written=#',
  'I wm_on_resume_called: [#,org.example.diary.EntryActivity,RESUME_ACTIVITY,2]',
  'D SurfaceFlinger: Finished setting power mode 2 on display #',
  'I chatty  : uid=1000(system) Binder:1520_4 expire # lines',
  'D BatteryService: Sending ACTION_BATTERY_CHANGED. level:81, scale:100, voltage:#',
  'V NativeCrypto: SSL handshake done: ssl=0x7b2f#: protocol TLSv1.3',
  'W Uploader: java.net.SocketTimeoutException: timeout after # ms',
  'D CompatibilityChangeReporter: Compat change id reported: #; UID 10231; state: ENABLED',
  'I sensors-hal: batch:207, android.sensor.accelerometer/11, period=#, max_latency=0',
  'D VRI[EntryActivity]: visibilityChanged oldVisibility=true newVisibility=false seq=#',
  'I Choreographer: Skipped # frames!  The application may be doing too much work on its main thread.',
];

/** That chatter, with a rotation, a crash and a death in each megabyte. */
function writeLog(file: string, megabytes: number): void {
  const chatter = Array.from({ length: 8300 }, (_, index) => {
    const message = CHATTER[(index * 7) % CHATTER.length].replaceAll('#', `${index}`);
    return `04-12 09:40:${10 + (index % 50)}.${100 + (index % 900)}  ${1000 + (index % 37)}  1733 ${message}\n`;
  });
  const block = chatter.join('') + EXAMPLE_LOG;
  writeFileSync(file, block.repeat(Math.round((megabytes * 1e6) / Buffer.byteLength(block))));
}

async function readLines(file: string): Promise<void> {
  const lines = createInterface({ input: createReadStream(file), crlfDelay: Number.POSITIVE_INFINITY });
  await once(
    lines.on('line', () => {}),
    'close',
  );
}

async function explain(file: string): Promise<void> {
  tellStory(await scanStream(createReadStream(file, { highWaterMark: CHUNK })));
}

/** The tasks take turns, so that a busy moment on the machine slows them alike. */
async function medianTimes(tasks: readonly (() => Promise<void>)[], runs = 5): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[runs >> 1]);
}

/** What is still held once the last chunk has been read. */
async function heldMegabytes(file: string): Promise<number> {
  const scanner = new LogScanner();
  for await (const chunk of createReadStream(file)) scanner.write(chunk);
  const held = liveMegabytes();
  scanner.end();
  return held;
}

export async function benchLog(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'relaunch-bench-'));
  const [small, large] = [join(folder, 'small.txt'), join(folder, 'large.txt')];
  try {
    writeLog(small, 5);
    writeLog(large, 50);
    const [bare, tenth, whole] = await medianTimes([
      () => readLines(large),
      () => explain(small),
      () => explain(large),
    ]);
    const [early, late] = [await heldMegabytes(small), await heldMegabytes(large)];
    console.log('\nExplaining a log');
    show('50 MB read with readline', `${bare.toFixed(0)} ms`);
    show('50 MB explained', `${whole.toFixed(0)} ms`);
    show(
      'Explained, against read',
      `${(whole / bare).toFixed(1)} times`,
      '3 times or less',
      whole <= 3 * bare,
    );
    show(
      '50 MB, against 5 MB',
      `${(whole / tenth).toFixed(1)} times`,
      '12 times or less',
      whole <= 12 * tenth,
    );
    show('Heap after 5 MB', `${early.toFixed(1)} MB`);
    show('Heap after 50 MB', `${late.toFixed(1)} MB`, 'within 5% of that', late <= early * 1.05);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
