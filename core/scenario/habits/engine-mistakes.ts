import { Activity } from '../../android/app/activity.ts';
import { messages as osMessages } from '../../android/os/messages.ts';
import type { Text } from '../../common/text.ts';
import { habitMessages as messages } from './habit-messages.ts';
import { CHECK_IN_MESSAGE } from './instrumenter.ts';
import { IMPORT_PREFIX } from './syntax.ts';

/** The module that exports a name, if one does. */
export type ExportFinder = (name: string) => string | undefined;

/** What stands in for the globals of Kotlin and Java that are typed most. */
const EQUIVALENTS: Readonly<Record<string, string>> = {
  android: "R.id.name, 'android:id/content'",
  Unit: 'true',
  println: 'console.log(…)',
  System: 'console.log(…), SystemClock.uptimeMillis()',
  Integer: 'Number(text), String(number)',
  ArrayList: '[]',
  listOf: '[a, b]',
  arrayOf: '[a, b]',
  arrayListOf: '[a, b]',
  mutableListOf: '[a, b]',
  HashMap: 'new Map()',
  mapOf: 'new Map()',
  mutableMapOf: 'new Map()',
  HashSet: 'new Set()',
  Runnable: '() => { … }',
  AsyncTask: 'new Thread(() => { … }).start()',
  it: '(it) => …',
};

const UNDEFINED_NAME = /^(\S+) is not defined|^Can't find variable: (\S+)|undeclared variable (\S+)/;
/** JavaScriptCore goes on to quote the compiled code, which is not what the reader wrote. */
const QUOTED_CODE = / \((In|evaluating|near) '.*/s;

/** Turns the engine's words for a line that Java would not have compiled into what to write. */
export function explainMistake(
  error: Error,
  exporterOf: ExportFinder,
  isDeclared: (name: string) => boolean,
): Text {
  const name = UNDEFINED_NAME.exec(error.message)?.slice(1).find(Boolean);
  if (name) {
    const module = exporterOf(name);
    if (module) return messages.notImported(name, module);
    if (Object.hasOwn(EQUIVALENTS, name)) return messages.notDefined(name, EQUIVALENTS[name]);
    const isMember = isDeclared(name) || name in Activity.prototype;
    const getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    if (isMember) return messages.notDefined(name, `this.${name}`);
    return messages.notDefined(name, getter in Activity.prototype ? `this.${getter}()` : undefined);
  }
  if (/without .?new|invoked with 'new'/.test(error.message)) {
    return messages.withoutNew(/constructor (\w+) cannot/.exec(error.message)?.[1] ?? 'SomeClass');
  }
  const problem = error.message
    .replace(QUOTED_CODE, '')
    .replace(CHECK_IN_MESSAGE, '(…)')
    .replace(IMPORT_PREFIX, '');
  return osMessages.wouldNotCompile(problem.replace(/\.$/, ''));
}
