import { javaClass, LocaleList } from '../platform.ts';

/** `LocaleList`, on every level: `LocaleListCompat.forLanguageTags('fr')`. */
export class LocaleListCompat extends LocaleList {
  static create(...tags: string[]): LocaleListCompat {
    return new LocaleListCompat(...tags);
  }
}

javaClass(LocaleListCompat, 'androidx.core.os.LocaleListCompat');
