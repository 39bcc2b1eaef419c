import { createReadStream, statSync } from 'node:fs';
import { CHUNK, type LogReport, scanStream } from '../../diagnose/log/log-scanner.ts';
import { LOG_BYTE_LIMIT, LogError, refusals } from '../../diagnose/log/refusals.ts';
import { replayScenario } from '../../diagnose/log/replay-text.ts';
import { tellStory } from '../../diagnose/log/story.ts';
import { summarize } from '../../diagnose/log/summary.ts';
import { EXIT, integerFlag, parseCommand, UsageError } from '../command.ts';
import { print, printError, toJson } from '../terminal.ts';
import { asText } from './text-output.ts';

const MOST_STEPS = 40;

const HELP = `Usage: relaunch explain FILE [options]

Reads a Logcat or a crash report, and tells what Android did: configuration
changes, relaunches, process deaths and known bugs. - is standard input.

Options:
  --json          Print what the log proves, as JSON
  --all           Tell every step, not only the ${MOST_STEPS} that matter most
  --replay LINE   Print a scenario that replays the step at that line

Example: adb logcat -b all -d | relaunch explain -

Exits with 1 if the log cannot be read, and 2 if the command line is wrong.`;

const OPTIONS = { json: 'boolean', all: 'boolean', replay: 'string' } as const;

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name the log in it.',
  EACCES: 'The file may not be read. Check its permissions.',
};

function scanFile(file: string): Promise<LogReport> {
  if (file === '-') return scanStream(process.stdin);
  if (statSync(file).size > LOG_BYTE_LIMIT) throw new LogError(refusals.tooLarge);
  return scanStream(createReadStream(file, { highWaterMark: CHUNK }));
}

function replayAt(report: LogReport, line: number): string {
  const steps = tellStory(report).steps.filter(({ replay }) => replay);
  const replay = steps.findLast((step) => step.line === line)?.replay;
  if (replay) return replayScenario(replay, 'en').code.trimEnd();
  const lines = steps.slice(0, 8).map((step) => step.line);
  const advice = lines.length > 0 ? `Try ${lines.join(', ')}.` : 'This log has none.';
  throw new UsageError(`No step at line ${line} can be replayed. ${advice}`);
}

function describeFault(error: unknown): string {
  if (error instanceof LogError) return error.message;
  const { syscall, code = '', message } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  return READ_FAULTS[code] ?? message;
}

export async function explain(args: string[]): Promise<number> {
  const line = parseCommand(args, OPTIONS, HELP);
  if (!line) return EXIT.ok;
  const { flags, operands } = line;
  if (operands.length !== 1)
    throw new UsageError('Name one log, or - for standard input: relaunch explain FILE.');
  const replayLine = integerFlag('--replay', flags.replay, LOG_BYTE_LIMIT);
  if (replayLine && flags.json) throw new UsageError('Choose one of --json and --replay.');
  const [file] = operands;
  try {
    const report = await scanFile(file);
    if (replayLine) print(replayAt(report, replayLine));
    else if (flags.json) print(toJson(summarize(report)));
    else print(asText(tellStory(report, flags.all ? undefined : MOST_STEPS)));
    return EXIT.ok;
  } catch (error) {
    printError(`${file}: ${describeFault(error)}`);
    return EXIT.failed;
  }
}
