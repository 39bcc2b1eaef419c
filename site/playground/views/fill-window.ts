/** Everything on the page but the element and its ancestors. */
function surroundings(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  const siblings = [...parent.children].filter(
    (child): child is HTMLElement => child !== element && child instanceof HTMLElement && !child.inert,
  );
  return siblings.concat(surroundings(parent));
}

/**
 * Lays a cell over the whole window until the function that it returns is called. The cell keeps its place in
 * the document, and so its editor, focus and scroll positions. Escape calls `onLeave`, unless a part has used it.
 */
export function fillWindow(cell: HTMLElement, onLeave: () => void): () => void {
  const top = scrollY;
  const covered = surroundings(cell);
  const setFilled = (filled: boolean): void => {
    cell.toggleAttribute('data-expanded', filled);
    document.documentElement.toggleAttribute('data-cell-expanded', filled);
    for (const element of covered) element.inert = filled;
  };
  const leaveOnEscape = ({ key, defaultPrevented }: KeyboardEvent): void => {
    if (key === 'Escape' && !defaultPrevented) onLeave();
  };
  setFilled(true);
  addEventListener('keydown', leaveOnEscape);
  return () => {
    removeEventListener('keydown', leaveOnEscape);
    setFilled(false);
    scrollTo({ top, behavior: 'instant' });
  };
}
