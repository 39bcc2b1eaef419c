import { test as base, expect, type Page } from '@playwright/test';

/** Collects what no page of the book may do: log an error, throw, or ask another origin for anything. */
export function watchForProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(`Uncaught: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`Console: ${message.text()} (${message.location().url})`);
  });
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (!url.protocol.startsWith('http') || (request.isNavigationRequest() && !request.frame().parentFrame()))
      return;
    if (url.origin !== new URL(page.url()).origin) problems.push(`Another origin: ${url}`);
  });
  return problems;
}

/** Playwright's `test`, with `problems`: ask for it, and end with `expect(problems).toEqual([])`. */
export const test = base.extend<{ problems: string[] }>({
  problems: ({ page }, use) => use(watchForProblems(page)),
});

/** For `test.use`: a touch screen as narrow as the book supports. */
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export { expect };
