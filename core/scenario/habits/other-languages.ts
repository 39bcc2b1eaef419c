// Recognises Kotlin or Java in code that has failed to parse as TypeScript.

import type { Text } from '../../common/text.ts';
import { withoutCommentsOrStrings } from '../runner/source-text.ts';

interface Sign {
  readonly language: 'Kotlin' | 'Java';
  /** Matches within one line. */
  readonly pattern: RegExp;
  readonly instead: string;
}

const kotlin = (pattern: RegExp, instead: string): Sign => ({ language: 'Kotlin', pattern, instead });
const java = (pattern: RegExp, instead: string): Sign => ({ language: 'Java', pattern, instead });

const IMPORT = "import { Activity } from 'android'";
const METHOD = 'onCreate(saved: Bundle | null) { … }';

const SIGNS: readonly Sign[] = [
  java(/^\s*(package|import)( static)? \w+(\.[\w*]+)+;/, IMPORT),
  kotlin(/^\s*(package|import) \w+(\.[\w*]+)+\s*$/, IMPORT),
  kotlin(/\bfun [\w<]|@Composable/, METHOD),
  kotlin(/\bclass \w+\s*(\(.*\))?\s*:|\bdata class /, 'class Main extends Activity { … }'),
  kotlin(/\bcompanion object\b|^\s*object \w+/, 'static count = 0'),
  kotlin(/\blateinit\b/, 'label!: TextView'),
  kotlin(/::class\b/, 'new Intent(this, Detail)'),
  kotlin(/\bval \w|\bvar \w+( by |: \w+\?)|^\s*private var /, 'const count = 0'),
  kotlin(/\w!![.;)\s]|\w!!$/, 'value!'),
  kotlin(/\s\?:\s/, 'value ?? fallback'),
  kotlin(/\bobject\s*:|\.\w+(\([^()]*\))? \{|\bwhen \(|\bthis@\w/, 'call((it) => { … })'),
  java(/@(Override|Nullable|NonNull)\b|\b(public|protected|private) (static )?void \w/, METHOD),
  java(/\bpublic (final )?class /, 'class Main extends Activity { … }'),
  java(/\bnew [\w.]+\(\)\s*\{|[\w)] -> /, '() => { … }'),
  java(/\(\s*[A-Z]\w+ \w+\s*[,)]/, METHOD),
  java(
    /^\s*((private|static|final|public) )*(int|long|float|double|boolean|[A-Z]\w*(<.*>)?(\[\])?) \w+\s*[=;]|\(int \w/,
    'let count = 0',
  ),
  java(/= \([A-Z]\w+\) ?\w/, 'value as TextView'),
];

/** What the failing line should be, or else the first line that gives the language away. */
export function otherLanguage(source: string, line: number | null): { text: Text; line: number } | null {
  const lines = withoutCommentsOrStrings(source)
    .split('\n')
    .map((text) => text.slice(0, 400));
  const signAt = (index: number): Sign | undefined =>
    SIGNS.find(({ pattern }) => pattern.test(lines[index] ?? ''));
  const index = line && signAt(line - 1) ? line - 1 : lines.findIndex((_, at) => signAt(at));
  const sign = signAt(index);
  if (!sign) return null;
  const { language, instead } = sign;
  const text = {
    en: `This looks like ${language}, and a scenario is TypeScript, as in: ${instead}. See the table “From Kotlin” on the Scenario API page.`,
    'zh-cn': `这看起来是 ${language}，而场景要用 TypeScript 来写，例如：${instead}。请参阅场景 API 页的“从 Kotlin 转换”对照表。`,
  };
  return { text, line: index + 1 };
}
