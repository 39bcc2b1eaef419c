import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { LocaleList } from '../res/locale-list.ts';
import type { ActivityThread } from './activity-thread.ts';
import { messages } from './messages.ts';

/** From API 33: an app's own language, which the system stores and delivers as a configuration change. */
export interface LocaleManager {
  /** An empty list goes back to the system's language. */
  setApplicationLocales(locales: LocaleList): void;
  getApplicationLocales(): LocaleList;
}

export function localeManagerOf({ activityManager, facts, process }: ActivityThread): LocaleManager {
  if (!facts.hasAppLocales)
    throw new ScenarioError(messages.tooNew('LocaleManager', 'hasAppLocales', process.kernel.api));
  return {
    setApplicationLocales(locales) {
      if (!(locales instanceof LocaleList)) throw new ScenarioError(messages.notLocaleList(quote(locales)));
      activityManager.setApplicationLocales(locales);
    },
    getApplicationLocales: () => activityManager.getApplicationLocales(),
  };
}
