/** The two windows that every cell must fit, for `test.use`. */
export const WINDOWS = {
  laptop: { viewport: { width: 1366, height: 768 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

/** Runs in the page, and says what is wrong with the size of each cell and of its parts. */
export function misfits(cells: HTMLElement[]): string[] {
  /** The least height at which each part is of use. */
  const PARTS = { '.phone': 170, '[role=tabpanel]': 84, '.compare .rows': 84, '.timeline': 40, '.why': 56 };
  const CONTROLS = `button, select, a, summary, input:not([type=checkbox]), label:has([type=checkbox]),
    [role=option], [role=treeitem], [data-event], [aria-expanded] > .calls-twist`;
  const header = document.querySelector('header')?.offsetHeight ?? 0;
  const touch = matchMedia('(pointer: coarse)').matches;

  return cells.flatMap((cell) => {
    const faults: string[] = [];
    const frame = cell.getBoundingClientRect();
    const shown = (selector: string): HTMLElement[] =>
      [...cell.querySelectorAll<HTMLElement>(selector)].filter((part) => part.checkVisibility());
    const nameOf = (part: HTMLElement): string => part.ariaLabel ?? (part.textContent || part.className);
    const sticksOut = (part: Element, outer = frame): boolean => {
      const { top, bottom, left, right } = part.getBoundingClientRect();
      return Math.max(outer.top - top, bottom - outer.bottom, outer.left - left, right - outer.right) > 1;
    };

    if (frame.height > innerHeight - ('expanded' in cell.dataset ? 0 : header))
      faults.push(`${frame.height} px tall`);
    if (frame.left < 0 || frame.right > innerWidth) faults.push('wider than the window');
    for (const [selector, least] of Object.entries(PARTS)) {
      const part = cell.querySelector<HTMLElement>(selector);
      if (part && (part.offsetHeight < least || sticksOut(part)))
        faults.push(`${selector} is ${part.offsetHeight} px, or cut off`);
    }
    for (const part of shown(
      '.cell-toolbar button, .cell-toolbar select, .cell-menu, .cell-notices, .timeline-key',
    ))
      if (sticksOut(part)) faults.push(`${nameOf(part)} is cut off`);
    for (const part of shown('.cell-buttons'))
      if (part.scrollHeight > part.clientHeight + 1) faults.push('the phone’s buttons do not all show');
    for (const part of shown('.code-listing, .cm-scroller'))
      if (part.scrollWidth > part.clientWidth) faults.push('code is cut off at the right');

    // What the simulated phone shows is a picture of another screen, at that screen's scale.
    for (const control of touch ? shown(CONTROLS).filter((part) => !part.closest('.phone-body')) : []) {
      const { width, height } = control.getBoundingClientRect();
      if (Math.min(width, height) < 43.5) faults.push(`${nameOf(control)} is ${width} x ${height} px`);
    }
    for (const field of touch ? shown('select, input:not([type=range], [type=checkbox]), .cm-content') : [])
      if (Number.parseFloat(getComputedStyle(field).fontSize) < 16)
        faults.push(`${nameOf(field)} has small text`);
    return faults.map((fault) => `${cell.ariaLabel}: ${fault}`);
  });
}
