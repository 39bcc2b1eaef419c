import type { Language } from '../../../core/common/text.ts';
import androidx from './api.androidx.zh-cn.json' with { type: 'json' };
import compose from './api.compose.zh-cn.json' with { type: 'json' };
import type { ApiEntry, ApiMember, ModuleName } from './api.ts';
import android from './api.zh-cn.json' with { type: 'json' };

/** Doc comments in another language, by `Symbol` or `Symbol.member`. */
export type Translations = Readonly<Record<string, string>>;

export const CHINESE: Readonly<Record<ModuleName, Translations>> = { android, androidx, compose };

/** What is documented but not translated, and what is translated but no longer documented. */
export function translationGaps(entries: readonly ApiEntry[], translations: Translations): string[] {
  const documented = entries.flatMap((entry) => [entry, ...entry.members]).filter(({ doc }) => doc !== '');
  const keys = new Set(documented.map(({ key }) => key));
  const missing = documented.filter(({ key }) => !Object.hasOwn(translations, key));
  const orphaned = Object.keys(translations).filter((key) => !keys.has(key));
  return [...missing.map(({ key, doc }) => `Add ${key}: ${doc}`), ...orphaned.map((key) => `Remove ${key}`)];
}

export function describe({ key, doc }: ApiMember, lang: Language, translations: Translations): string {
  return lang !== 'en' && doc !== '' && Object.hasOwn(translations, key) ? translations[key] : doc;
}
