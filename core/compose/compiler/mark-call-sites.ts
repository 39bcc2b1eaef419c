// @ts-expect-error: Sucrase keeps the types of its parser in another folder.
import { parse } from 'sucrase/dist/parser/index.js';
import { hashOf } from '../runtime/values.ts';

interface Token {
  readonly start: number;
  readonly end: number;
  /** Shared by the two parentheses of a call. */
  readonly contextId: number | null;
  /** On each `.`, `[` and `(` of a chain such as `a.b(c)[d]`: the token that begins the chain. */
  readonly subscriptStartIndex: number | null;
}

/** The calls of a chain, from its first token to the closing parenthesis of its last call. */
interface Chain {
  readonly first: number;
  readonly open: number;
  readonly close: number;
}

/** Sucrase has turned an imported `Name(…)` into `_module.Name.call(void 0, …)`. */
const CALLEE = /^((?:_[\w$]+\.)?([\p{ID_Continue}$]+))(?:\.call)?$/u;
const MAKES_STATE = /^(?:remember|retain$|mutable\w+Of$|derivedStateOf$|produceState$|viewModel$|\w+AsState)/;
const LONGEST_CALLEE = 6;

function chainsIn(tokens: readonly Token[], text: (index: number) => string): Chain[] {
  const chains = new Map<number, Chain>();
  const opened = new Map<number | null, number>();
  const optional = new Set<number | null>();
  tokens.forEach(({ contextId, subscriptStartIndex }, index) => {
    if (text(index) === '?.') optional.add(subscriptStartIndex);
    if (text(index) === '(' && subscriptStartIndex !== null && contextId !== null)
      opened.set(contextId, index);
    const open = text(index) === ')' ? opened.get(contextId) : undefined;
    if (open === undefined) return;
    const first = tokens[open].subscriptStartIndex as number;
    chains.set(first, { first, open, close: index });
  });
  // Wrapping the start of `a?.b().c` would end its short circuit early.
  const goesOn = ({ first, close }: Chain): boolean => tokens[close + 1].subscriptStartIndex === first;
  return [...chains.values()].filter((chain) => !(optional.has(chain.first) && goesOn(chain)));
}

/**
 * Makes every call in a script say where it is, through the `CompilerHooks` in the variable `hooks`.
 * No line moves, and a call that fails still fails with the same message.
 */
export function markCallSites(file: string, script: string, hooks: string): string {
  const tokens: readonly Token[] = parse(script, false, false, false).tokens;
  const text = (index: number): string =>
    tokens[index] ? script.slice(tokens[index].start, tokens[index].end) : '';
  const [before, after] = [new Map<number, string>(), new Map<number, string>()];
  const wrap = (from: number, to: number, opening: string): void => {
    before.set(from, ` ${hooks}.${opening}${before.get(from) ?? ''}`);
    after.set(to, `${after.get(to) ?? ''})`);
  };
  const seed = hashOf(file);
  for (const { first, open, close } of chainsIn(tokens, text)) {
    const callee =
      open - first <= LONGEST_CALLEE ? script.slice(tokens[first].start, tokens[open - 1].end) : '';
    const [, reference = '', name = ''] = CALLEE.exec(callee) ?? [];
    if (/^\p{Lu}/u.test(name) && (reference !== name || callee === name))
      wrap(first, reference === name ? first : first + 2, 'restartable(');
    wrap(first, close, `leave(${hooks}.enter(${seed + tokens[first].start}), `);
    if (
      MAKES_STATE.test(name) &&
      ['=', ':'].includes(text(first - 1)) &&
      /^[\p{ID_Start}_$]/u.test(text(first - 2))
    )
      wrap(first, close, `named(${hooks}.name(${JSON.stringify(text(first - 2))}), `);
  }
  let [marked, copied] = ['', 0];
  tokens.forEach(({ start, end }, index) => {
    if (!before.has(index) && !after.has(index)) return;
    marked += `${script.slice(copied, start)}${before.get(index) ?? ''}${text(index)}${after.get(index) ?? ''}`;
    copied = end;
  });
  return marked + script.slice(copied);
}
