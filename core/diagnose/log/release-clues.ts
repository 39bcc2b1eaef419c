import { DEFAULT_LEVEL, LEVELS, type Level } from '../../android/platform/levels.ts';

const NEWEST = DEFAULT_LEVEL;

/** Wording that only some API levels print, with the first and the last of them. */
const CLUES: readonly (readonly [RegExp, number, number])[] = [
  [/Config changed: \{ ?scale=/, 1, 10],
  [/Config changed: \{\d/, 11, 17],
  [/Config changes=1[45]80 \{[^[]*$/, 18, 18],
  [/mnc [a-z]{2}_\w+ ld/, 17, 23],
  [/mnc \[(?!.*winConfig).* s\.\d+/, 24, 27],
  [/winConfig=(?!.*mMaxBounds).*mWindowingMode/, 28, 30],
  [/mMaxBounds=.*mDisplayWindowingMode/, 31, 34],
  [/mMaxBounds=.*mWindowingMode=\S+ mActivityType/, 35, NEWEST],
  [/^am_(?:relaunch|on_|finish)/, 1, 29],
  [/^am_on_(?:create|start|destroy)/, 28, 29],
  [/^wm_/, 30, NEWEST],
  [/finishDrawing of relaunch/, 31, NEWEST],
  [/Sent Transition/, 34, NEWEST],
  [/has died\./, 1, 20],
  [/has died: /, 26, NEWEST],
  [/dalvik\.system\.NativeStart/, 1, 20],
  [
    /\.handle(?:Rel|L)aunchActivity\([^)]*\)(?:at)?android\.app\.ActivityThread(?:\.access|\.-wrap|\$H)/,
    1,
    27,
  ],
  [/android\.app\.servertransaction\./, 28, NEWEST],
  [/dispatchMessage\([^)]*\)(?:at)?android\.os\.Looper\.loop\(/, 1, 30],
  [/Looper\.loopOnce/, 31, NEWEST],
];

/** The API level of each release from Android 5 on, and of the older ones that differ. */
const API_OF_RELEASE: Readonly<Record<string, number>> = {
  2: 10,
  3: 11,
  4: 18,
  5: 22,
  6: 23,
  7: 24,
  8: 26,
  9: 28,
  10: 29,
  11: 30,
  12: 31,
  13: 33,
  14: 34,
  15: 35,
  16: 36,
};

/** Narrows down which Android wrote a log. A clue that contradicts the earlier ones is ignored. */
export class ReleaseClues {
  private oldest = 1;
  private newest: number = NEWEST;
  private stated = false;
  private read = 0;

  /** A finding's text. The first few hundred are enough. */
  notice(text: string): void {
    if (this.stated || ++this.read > 300) return;
    const sample = text.slice(0, 8000);
    for (const [pattern, oldest, newest] of CLUES) {
      if (oldest > this.newest || newest < this.oldest || !pattern.test(sample)) continue;
      this.oldest = Math.max(this.oldest, oldest);
      this.newest = Math.min(this.newest, newest);
    }
  }

  /** A line of a crash report, which may name the release. */
  noticeRelease(line: string): void {
    const release = /ANDROID_VERSION\W{1,4}(\d{1,2})/.exec(line)?.[1];
    if (release) this.state(API_OF_RELEASE[release] ?? NEWEST);
  }

  state(api: number): void {
    this.oldest = this.newest = api;
    this.stated = true;
  }

  /** The simulator's level nearest to it. Where nothing rules out current Android, that. */
  get level(): Level {
    const middle =
      this.newest >= NEWEST ? NEWEST : (Math.max(this.oldest, this.newest - 6) + this.newest) / 2;
    return LEVELS.reduce((best, level) =>
      Math.abs(level - middle) < Math.abs(best - middle) ? level : best,
    );
  }
}
