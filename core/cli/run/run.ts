import { runInNewContext } from 'node:vm';
import { DEFAULT_LEVEL, LEVELS } from '../../android/platform/levels.ts';
import { LimitError } from '../../common/errors.ts';
import type { Defaults, RunReport } from '../../scenario/protocol.ts';
import type { OutputLimit } from '../../scenario/runner/console-output.ts';
import { failureOf } from '../../scenario/runner/failure.ts';
import { runMessages } from '../../scenario/runner/run-messages.ts';
import { Session } from '../../scenario/runner/session.ts';
import { SEQUENCE_DETAILS } from '../../trace/sequence.ts';
import {
  apiFlag,
  choiceFlag,
  EXIT,
  integerFlag,
  modelFlag,
  parseCommand,
  targetSdkFlag,
  UsageError,
} from '../command.ts';
import { print, printError } from '../terminal.ts';
import { asJson } from './json-output.ts';
import { modulePath, readScenario, SCENARIO_FILES } from './scenario-files.ts';
import { asMermaid, asText, describeFailure, describeWarning } from './text-output.ts';

const DEFAULT_TIMEOUT_SECONDS = 30;
const LONGEST_TIMEOUT_SECONDS = 86_400;
const OUTPUT_LIMIT: OutputLimit = { lines: 1_000_000, characters: 64 * 1024 * 1024 };

const HELP = `Usage: relaunch run FILE [options]

Runs a scenario, and prints each action with the callbacks and log lines that it caused.

Where the scenario does not say:
  --api N            API level: ${LEVELS.join(', ')} (default ${DEFAULT_LEVEL})
  --target-sdk N     The app's target SDK (default: the API level)
  --model M          phone (default), tablet or foldable

Output, one of:
  --json             The whole trace, as JSON
  --mermaid          A Mermaid sequence diagram for each device
  --quiet            Only the scenario's console.log lines

  --detail D         With --mermaid: callbacks, messages (default) or calls
  --timeout SECONDS  Stop a scenario that runs longer (default ${DEFAULT_TIMEOUT_SECONDS})

Warnings go to standard error and leave the exit code as it is.
Exits with 1 if an expect fails or the scenario has an error, and 2 if the command line is wrong.`;

const OPTIONS = {
  api: 'string',
  'target-sdk': 'string',
  model: 'string',
  json: 'boolean',
  mermaid: 'boolean',
  quiet: 'boolean',
  detail: 'string',
  timeout: 'string',
} as const;

/** Only `vm` can interrupt a loop on this thread. It is a clock here, not a sandbox. */
function stopAfter(seconds: number): (body: () => void) => void {
  return (body) => {
    try {
      runInNewContext('body()', { body }, { timeout: seconds * 1000, displayErrors: false });
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw timedOut ? new LimitError(runMessages.timedOut(seconds)) : error;
    }
  };
}

function runFile(file: string, defaults: Defaults, seconds: number): RunReport {
  try {
    return new Session({
      file,
      code: readScenario(file),
      source: SCENARIO_FILES,
      defaults,
      style: 'program',
      outputLimit: OUTPUT_LIMIT,
      watchdog: stopAfter(seconds),
    }).run();
  } catch (error) {
    return { devices: [], output: [], passed: 0, failure: failureOf(error, file) };
  }
}

// An async function that throws rejects a promise, and Node hears of that only after the run.
process.on('unhandledRejection', (error) => {
  printError(describeFailure(failureOf(error, 'scenario')));
  process.exitCode = EXIT.failed;
});

export function run(args: string[]): number {
  const line = parseCommand(args, OPTIONS, HELP);
  if (!line) return EXIT.ok;
  const { flags, operands } = line;
  if (operands.length !== 1) throw new UsageError('Name one scenario file: relaunch run FILE.');
  if ([flags.json, flags.mermaid, flags.quiet].filter(Boolean).length > 1) {
    throw new UsageError('Choose only one of --json, --mermaid and --quiet.');
  }
  if (flags.detail && !flags.mermaid) throw new UsageError('--detail goes with --mermaid.');
  const detail = choiceFlag('--detail', flags.detail, SEQUENCE_DETAILS) ?? 'messages';
  const seconds = integerFlag('--timeout', flags.timeout, LONGEST_TIMEOUT_SECONDS) ?? DEFAULT_TIMEOUT_SECONDS;
  const defaults = {
    api: apiFlag(flags.api),
    targetSdk: targetSdkFlag(flags['target-sdk']),
    model: modelFlag(flags.model),
  };

  const report = runFile(modulePath(operands[0]), defaults, seconds);

  let lines: readonly string[];
  if (flags.json) lines = [asJson(report)];
  else if (flags.mermaid) lines = asMermaid(report, detail);
  else lines = flags.quiet ? report.output : asText(report);
  if (lines.length > 0) print(lines.join('\n'));
  for (const warning of report.warnings ?? []) printError(describeWarning(warning));
  if (report.failure) printError(describeFailure(report.failure));
  return report.failure ? EXIT.failed : EXIT.ok;
}
