import { siteUrl } from '../../common/i18n.ts';

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/;

/** The HTTPS origin at which `relaunch serve --phone` is offering this site, if it is. */
async function servedOrigin(): Promise<unknown> {
  try {
    const response = await fetch(siteUrl('phone.json'), { cache: 'no-store' });
    return (await response.json()).origin;
  } catch {
    return null;
  }
}

/** Where a phone could open `page` with its sensors working, or `null` if nowhere. */
export async function phoneAddress(page: URL, findOrigin = servedOrigin): Promise<URL | null> {
  if (page.protocol === 'https:' && !LOOPBACK.test(page.hostname)) return page;
  const origin = await findOrigin();
  if (typeof origin !== 'string' || !/^https:\/\/[\w.:[\]-]+$/.test(origin)) return null;
  return new URL(origin + page.pathname + page.search + page.hash);
}
