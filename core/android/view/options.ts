import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import { isFrameworkClass } from '../os/java-class.ts';
import { messages } from './messages.ts';

/** The JavaScript type of each option that a view class takes. */
export type OptionTypes = Readonly<Record<string, 'string' | 'boolean' | 'function' | 'array' | 'any'>>;

export function isContext(given: unknown): boolean {
  return typeof given === 'object' && given !== null && 'getResources' in given;
}

/** A view is made from options or, as on Android, from a Context, which has nothing to set. */
export function optionsOf<T extends object>(given: T): Partial<T> {
  return typeof given === 'object' && given !== null && !isContext(given) ? given : {};
}

/** Refuses a misspelt option or a wrong value. An app's own view class may have options of its own. */
export function checkOptions(type: { name: string; optionTypes: OptionTypes }, given: unknown): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new ScenarioError(messages.notOptions(type.name, quote(given)));
  }
  const { optionTypes } = type;
  for (const [name, value] of Object.entries(optionsOf(given))) {
    if (!Object.hasOwn(optionTypes, name)) {
      if (isFrameworkClass(type)) oneOf(messages.option(type.name), name, Object.keys(optionTypes));
      continue;
    }
    const wanted = optionTypes[name];
    const found = Array.isArray(value) ? 'array' : typeof value;
    if (value !== undefined && value !== null && wanted !== 'any' && found !== wanted) {
      throw new ScenarioError(messages.wrongOption(type.name, name, wanted, quote(value)));
    }
  }
}
