import { parseArgs } from 'node:util';
import { LEVELS, type Level } from '../android/platform/levels.ts';
import { MODELS, type ModelName } from '../android/platform/models.ts';
import { closest, quote } from '../common/suggest.ts';
import { print } from './terminal.ts';

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** A wrong command line. `main` prints it with a pointer to the help, and exits with 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export function unknown(what: string, given: string, known: readonly string[]): UsageError {
  const guess = closest(given, known);
  const advice = guess ? `Did you mean "${guess}"?` : `Use one of ${known.join(', ')}.`;
  return new UsageError(`Unknown ${what} ${quote(given)}. ${advice}`);
}

type Options = Readonly<Record<string, 'string' | 'boolean'>>;

export interface CommandLine<T extends Options> {
  readonly flags: { readonly [K in keyof T]?: T[K] extends 'string' ? string : true };
  readonly operands: readonly string[];
}

/** Reads a command's arguments. Returns `null` after printing `help`, if that is what they ask for. */
export function parseCommand<const T extends Options>(
  args: string[],
  types: T,
  help: string,
): CommandLine<T> | null {
  const options = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  if (given.some(({ rawName }) => rawName === '--help' || rawName === '-h')) {
    print(help);
    return null;
  }
  const known = Object.keys(types).map((name) => `--${name}`);
  for (const { name, rawName, value } of given) {
    if (!known.includes(rawName)) throw unknown('option', rawName, known);
    if (types[name] === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (types[name] === 'string' && (!value || value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value.`);
    }
  }
  return { flags: values as CommandLine<T>['flags'], operands: positionals };
}

export function choiceFlag<T extends string | number>(
  flag: string,
  given: string | undefined,
  choices: readonly T[],
): T | undefined {
  if (given === undefined) return undefined;
  const choice = choices.find((candidate) => String(candidate) === given);
  if (choice !== undefined) return choice;
  if (typeof choices[0] === 'string') throw unknown(flag, given, choices.map(String));
  throw new UsageError(`${flag} must be one of ${choices.join(', ')}, but got ${quote(given)}.`);
}

export function integerFlag(flag: string, given: string | undefined, most: number): number | undefined {
  if (given === undefined) return undefined;
  if (/^[1-9]\d*$/.test(given) && Number(given) <= most) return Number(given);
  throw new UsageError(`${flag} needs a whole number from 1 to ${most}, but got ${quote(given)}.`);
}

/** `Build.VERSION_CODES.CUR_DEVELOPMENT`, which no release will pass. */
const HIGHEST_TARGET_SDK = 10_000;

export const apiFlag = (given?: string): Level | undefined => choiceFlag('--api', given, LEVELS);
export const modelFlag = (given?: string): ModelName | undefined => choiceFlag('--model', given, MODELS);
export const targetSdkFlag = (given?: string): number | undefined =>
  integerFlag('--target-sdk', given, HIGHEST_TARGET_SDK);
