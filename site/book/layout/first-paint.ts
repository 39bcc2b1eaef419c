import type { HastPluginDefinition } from 'satteri';

/** The id of what a page's first paint waits for. */
export const LEAD = '_lead';

/**
 * Marks the page as `data-opening` until it has loaded, so that styles can put off what is out of sight.
 * A page that opens at an anchor or at a remembered position needs its true heights at once.
 */
const SCRIPT = `
if (!location.hash && performance.getEntriesByType('navigation')[0]?.type === 'navigate') {
  const root = document.documentElement;
  const opened = () => root.removeAttribute('data-opening');
  root.dataset.opening = '';
  addEventListener('load', () => (window.requestIdleCallback ?? setTimeout)(opened));
}`;

/** What every page's head needs for a quick first paint that then stays still. */
export const OPENING_TAGS = [
  // The first paint waits for the first paragraph: what is above it then stays put, and there is text to read.
  { tag: 'link', attrs: { rel: 'expect', href: `#${LEAD}`, blocking: 'render' } },
  { tag: 'script', content: SCRIPT },
] as const;

/** Makes a page's first paragraph its lead. */
export function markLead(): HastPluginDefinition {
  let marked = false;
  return {
    name: 'mark-lead',
    element: {
      filter: ['p'],
      visit(paragraph, context): void {
        // A file named _NAME.mdx is only a part of a page.
        const isPart = /\/_[^/]+$/.test(context.fileURL?.pathname ?? '');
        if (!marked && !isPart) context.setProperty(paragraph, 'id', LEAD);
        marked = true;
      },
    },
  };
}
