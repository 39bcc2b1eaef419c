import { DEFAULT_LEVEL, LEVELS } from '../../android/platform/levels.ts';
import { checkManifest } from '../../diagnose/manifest/check.ts';
import { FINDING_IDS } from '../../diagnose/manifest/findings.ts';
import { ManifestError } from '../../diagnose/manifest/manifest-error.ts';
import { CHANGES, VERDICTS } from '../../diagnose/manifest/verdicts.ts';
import { apiFlag, EXIT, modelFlag, parseCommand, targetSdkFlag, UsageError } from '../command.ts';
import { print, printError } from '../terminal.ts';
import { wrap } from '../wrap.ts';
import { parseFailOn } from './fail-on.ts';
import { asJson } from './json-output.ts';
import { findApp } from './project-folder.ts';
import { readApp } from './read-app.ts';
import { asText } from './text-output.ts';

const CONDITIONS = [
  'a severity, or worse: error, warning, note (or "findings", for any)',
  `a verdict of any change but split: ${VERDICTS.join(', ')}`,
  `a verdict of one change, such as rotate:relaunch (${CHANGES.join(', ')})`,
  `a kind of finding: ${FINDING_IDS.join(', ')}`,
];

const HELP = `Usage: relaunch check FILE [options]

Says which of an app's activities are recreated when the configuration changes.
FILE is an APK (best: it has the libraries, resources and target SDK), a project
folder, an AndroidManifest.xml or an <activity> element; - is standard input.

Options:
  --api N         API level: ${LEVELS.join(', ')} (default ${DEFAULT_LEVEL})
  --target-sdk N  The target SDK (default: the app's, or else the API level)
  --model M       phone (default), tablet or foldable
  --json          Print the report as JSON
  --fail-on LIST  Exit with 1 if the report has any of these, comma-separated:
${CONDITIONS.flatMap((condition) => wrap(condition, `${' '.repeat(18)}- `)).join('\n')}

Example: relaunch check app-debug.apk --model tablet --fail-on warning

Exits with 1 if --fail-on matches or the file cannot be read, and with 2 if the
command line is wrong.`;

const OPTIONS = {
  api: 'string',
  'target-sdk': 'string',
  model: 'string',
  json: 'boolean',
  'fail-on': 'string',
} as const;

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Name an APK, a project folder or an AndroidManifest.xml.',
  EACCES: 'The file may not be read. Check its permissions.',
};

function severalFiles(files: readonly string[]): UsageError {
  const base = files.find((file) => /\bbase(-master)?\.apk$/.test(file));
  const advice = base
    ? `These are the splits of one app; check its base: relaunch check ${base}`
    : 'For several apps, run it for each: for f in *.apk; do relaunch check "$f"; done\nFor the manifests of one app, build it (./gradlew assembleDebug) and name its folder.';
  return new UsageError(`Name one file, not ${files.length}. ${advice}`);
}

function describeFault(file: string, error: unknown): string {
  if (error instanceof ManifestError) return `${file}${error.line ? `:${error.line}` : ''}: ${error.message}`;
  const { syscall, code = '', message } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  return `${file}: ${READ_FAULTS[code] ?? message}`;
}

export async function check(args: string[]): Promise<number> {
  const line = parseCommand(args, OPTIONS, HELP);
  if (!line) return EXIT.ok;
  const { flags, operands } = line;
  if (operands.length === 0)
    throw new UsageError('Name an APK, a project folder or a manifest: relaunch check FILE.');
  if (operands.length > 1) throw severalFiles(operands);
  let [file] = operands;
  const matchesOf = parseFailOn(flags['fail-on']);
  const chosen = {
    api: apiFlag(flags.api),
    targetSdk: targetSdkFlag(flags['target-sdk']),
    model: modelFlag(flags.model),
  };
  try {
    const found = findApp(file);
    if (found) {
      file = found.file;
      // JSON has standard output to itself.
      (flags.json ? printError : print)(`${found.notes.flatMap((note) => wrap(note)).join('\n')}\n`);
    }
    const report = checkManifest(await readApp(file), chosen);
    print(flags.json ? asJson(report) : asText(report));
    const matches = matchesOf(report);
    if (matches.length > 0) printError(`Failed by --fail-on: ${matches.join(', ')}.`);
    return matches.length > 0 ? EXIT.failed : EXIT.ok;
  } catch (error) {
    printError(describeFault(file, error));
    return EXIT.failed;
  }
}
