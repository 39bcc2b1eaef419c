import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { messages } from './messages.ts';

const RTL_LANGUAGES = new Set(['ar', 'ckb', 'dv', 'fa', 'he', 'iw', 'ks', 'ps', 'sd', 'ug', 'ur', 'yi']);
const RTL_SCRIPTS = new Set(['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Syrc', 'Thaa']);

/** Takes Java's `zh_CN` as well as `zh-CN`. */
export function parseLocale(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    throw new ScenarioError(messages.notLanguageTag(quote(tag)));
  }
}

export function isRightToLeft({ language, script }: Intl.Locale): boolean {
  return script ? RTL_SCRIPTS.has(script) : RTL_LANGUAGES.has(language);
}
