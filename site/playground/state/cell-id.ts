import type { Language } from '../../../core/common/text.ts';
import { pageUrl } from '../../common/i18n.ts';

/**
 * What a cell's draft and progress are stored under: the page's slug, then the scenario's name.
 * A scenario that a page shows again gets `:2`, `:3` and so on.
 */
export function cellId(slug: string, scenario: string, occurrence = 1): string {
  return `${slug}:${scenario}${occurrence > 1 ? `:${occurrence}` : ''}`;
}

/** The slug of the page at this path, in either language and under any base. */
export function slugOf(pathname: string, lang: Language): string {
  return pathname.slice(pageUrl('', lang).length).replace(/\/$/, '');
}
