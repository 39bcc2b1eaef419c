import type { Details } from '@core/trace/events.ts';
import { plain } from './viewer/untrusted.ts';

const flagsOf = (value: unknown): string[] =>
  plain(value)
    .split('|')
    .filter((flag) => flag !== 'none');

/**
 * What a decision went by, as names and values. The flags that count as handled are told apart: those that
 * the manifest declared, and those that Android handles by default, if any of them changed.
 */
export function operandsOf({ outcome, ...operands }: Details): [name: string, value: unknown][] {
  if (!('declared' in operands && 'handled' in operands)) return Object.entries(operands);
  const [declared, changed] = [flagsOf(operands.declared), flagsOf(operands.changed)];
  const byDefault = flagsOf(operands.handled).filter(
    (flag) => !declared.includes(flag) && changed.includes(flag),
  );
  return Object.entries(operands).flatMap(([name, value]): [string, unknown][] => {
    if (name !== 'handled') return [[name, value]];
    return byDefault.length > 0 ? [['byDefault', byDefault.join('|')]] : [];
  });
}
