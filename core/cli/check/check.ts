import { createReadStream } from 'node:fs';
import { DEFAULT_LEVEL, LEVELS } from '../../android/platform/levels.ts';
import { checkManifest } from '../../diagnose/manifest/check.ts';
import { FINDING_IDS } from '../../diagnose/manifest/findings.ts';
import { MANIFEST_BYTE_LIMIT } from '../../diagnose/manifest/limits.ts';
import { ManifestError } from '../../diagnose/manifest/manifest-error.ts';
import { CHANGES, VERDICTS } from '../../diagnose/manifest/verdicts.ts';
import { apiFlag, EXIT, modelFlag, parseCommand, targetSdkFlag, UsageError } from '../command.ts';
import { print, printError } from '../terminal.ts';
import { parseFailOn } from './fail-on.ts';
import { asJson, asText } from './output.ts';

const HELP = `Usage: relaunch check MANIFEST [options]

Says what happens to each activity of an AndroidManifest.xml when the configuration changes.
MANIFEST may be a source, library or merged manifest, or an <activity> element; - is standard input.

Options:
  --api N           API level: ${LEVELS.join(', ')} (default ${DEFAULT_LEVEL})
  --target-sdk N    The app's target SDK (default: the manifest's, or else the API level)
  --model M         phone (default), tablet or foldable
  --json            Print the report as JSON
  --fail-on LIST    Exit with 1 if the report has any of these, separated by commas:
                      a severity, or worse: error, warning, note (or "findings", for any)
                      a verdict: ${VERDICTS.join(', ')}
                      a verdict of one change, such as rotate:relaunch
                        (${CHANGES.join(', ')})
                      a kind of finding:
                        ${FINDING_IDS.join(`\n${' '.repeat(24)}`)}

Example: relaunch check app/src/main/AndroidManifest.xml --target-sdk 36 --fail-on warning

Exits with 1 if --fail-on matches or the manifest cannot be read, and 2 if the command line is wrong.`;

const OPTIONS = {
  api: 'string',
  'target-sdk': 'string',
  model: 'string',
  json: 'boolean',
  'fail-on': 'string',
} as const;

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. A manifest is usually app/src/main/AndroidManifest.xml.',
  EISDIR: 'This is a folder. Name the file in it, usually app/src/main/AndroidManifest.xml.',
  EACCES: 'The file may not be read. Check its permissions.',
};

/** Stops once past the limit, so that a huge or endless file costs nothing. */
async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MANIFEST_BYTE_LIMIT) break;
  }
  return Buffer.concat(chunks);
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
  if (operands.length !== 1) throw new UsageError('Name one manifest: relaunch check MANIFEST.');
  const [file] = operands;
  const matchesOf = parseFailOn(flags['fail-on']);
  const chosen = {
    api: apiFlag(flags.api),
    targetSdk: targetSdkFlag(flags['target-sdk']),
    model: modelFlag(flags.model),
  };
  try {
    const report = checkManifest(await readBytes(file), chosen);
    print(flags.json ? asJson(report) : asText(report));
    const matches = matchesOf(report);
    if (matches.length > 0) printError(`Failed by --fail-on: ${matches.join(', ')}.`);
    return matches.length > 0 ? EXIT.failed : EXIT.ok;
  } catch (error) {
    printError(describeFault(file, error));
    return EXIT.failed;
  }
}
