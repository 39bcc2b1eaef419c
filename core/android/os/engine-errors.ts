// What the JavaScript engine throws, told apart by the wordings of V8, SpiderMonkey and JavaScriptCore.

import { ScenarioError } from '../../common/errors.ts';
import { NullPointerException } from './exceptions.ts';
import { messages } from './messages.ts';
import { causeChain } from './throwable.ts';

const ON_NULL =
  /^Cannot (read|set) (propert|private)|^Cannot destructure|cannot be destructured$|is (null|undefined)$|^(null|undefined) is not an object|is not iterable|^Spread syntax requires|^can't convert null to object/;
const NAMED_MEMBER = /\((?:reading|setting) '(.+)'\)|property ["'](.+?)["']/;
const MISUSE =
  /is not a (function|constructor)|without .?new|invoked with 'new'|constant variable|assignment to const|only a getter|getter-only|read.?only/;

/** JavaScriptCore only quotes the expression, as in `(evaluating 'find(a.b).text = c.d')`. */
function memberIn(message: string): string | undefined {
  let quoted = /\(evaluating '(.*)'\)$/s.exec(message)?.[1];
  if (!quoted) return NAMED_MEMBER.exec(message)?.slice(1).find(Boolean);
  const innermostArguments = /\([^()]*\)/g;
  while (quoted.search(innermostArguments) >= 0) quoted = quoted.replace(innermostArguments, '');
  return /\.([\p{ID_Continue}$]+)\W*$/u.exec(quoted.split('=')[0])?.[1];
}

/** A use of `null` or of a field that was never set is Java's NullPointerException. Anything else is returned as it is. */
export function asJavaException<T>(error: T): T | NullPointerException {
  if (!(error instanceof TypeError) || !ON_NULL.test(error.message)) return error;
  const member = memberIn(error.message);
  const exception = new NullPointerException(
    `Attempt to use ${member ? `'${member}' on ` : ''}a null object reference`,
  );
  return Object.assign(exception, { stack: error.stack });
}

/** Whether Java's compiler would have refused the line that threw this, so that no app could crash by it. */
export function wouldNotCompile(error: unknown): error is Error {
  return error instanceof ReferenceError || (error instanceof TypeError && MISUSE.test(error.message));
}

/** What an app that threw this dies of. If the scenario is at fault instead, that ends the run. */
export function asCrash(thrown: unknown): Error {
  const root = causeChain(thrown).at(-1);
  if (wouldNotCompile(root))
    throw Object.assign(new ScenarioError(messages.wouldNotCompile(root.message)), { cause: root });
  return thrown instanceof Error ? asJavaException(thrown) : new Error(String(thrown));
}
