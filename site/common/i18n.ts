import type { Language } from '../../core/common/text.ts';

/** The language of the page being built. Pass it `Astro`. */
export function languageOf({ currentLocale }: { readonly currentLocale: string | undefined }): Language {
  return currentLocale?.toLowerCase() === 'zh-cn' ? 'zh-cn' : 'en';
}

/** The language of the page that is open in the browser. */
export function pageLanguage(): Language {
  return languageOf({ currentLocale: document.documentElement.lang });
}

/** The path of a file at the top of the built site, under whatever base it was built for. */
export function siteUrl(path: string): string {
  return `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`;
}

/** `pageUrl('clinic', 'zh-cn')` is `/zh-cn/clinic/`, under the base. The empty slug is the landing page. */
export function pageUrl(slug: string, lang: Language): string {
  const folders = [lang === 'en' ? '' : lang, slug].filter(Boolean);
  return siteUrl(folders.map((folder) => `${folder}/`).join(''));
}
