/** Where the book is published, as Astro's settings of these names. */
export interface Address {
  readonly site?: string;
  readonly base: string;
}

const asFolder = (path: string): string => `/${path}/`.replace(/\/+/g, '/');

/** From RELAUNCH_SITE and RELAUNCH_BASE. Either may give the path, and neither is needed. */
export function addressFrom({ RELAUNCH_SITE: site, RELAUNCH_BASE: base }: NodeJS.ProcessEnv): Address {
  if (!site) return { base: base || '/' };
  const url = URL.parse(site);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new Error(
      `RELAUNCH_SITE is "${site}". Give the address of the book's first page and no more, such as https://example.org/book/.`,
    );
  }
  const path = asFolder(url.pathname);
  if (base && path !== '/' && path !== asFolder(base)) {
    throw new Error(
      `RELAUNCH_SITE has the path ${path}, but RELAUNCH_BASE is "${base}". Unset RELAUNCH_BASE.`,
    );
  }
  return { site: url.origin, base: base ? asFolder(base) : path };
}
