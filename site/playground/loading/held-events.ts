import { requestAccessEarly } from '../../tilt/sensors/access.ts';

interface Held {
  readonly event: Event;
  readonly target: Element;
  /** What a field held, which a render may since have undone. */
  readonly value: string | null;
}

/** These do what they should with no script. */
const NATIVE = 'a, summary, select, label, input:not([type=checkbox]), textarea';
const MOVING_KEY = /^(Arrow|Home$|End$|Page)/;

let held: Held[] = [];

/** Keeps what the reader does to a part of the page marked `data-asleep`, until `awaken` replays it. */
export function holdEvents(): void {
  for (const type of ['click', 'input', 'change', 'keydown']) document.addEventListener(type, hold, true);
}

export function awaken(part: Element): void {
  part.removeAttribute('data-asleep');
  const events = held;
  held = [];
  // An event in a part that still sleeps is simply held again.
  for (const { event, target, value } of events) {
    const receiver = target.isConnected ? target : replacementOf(target, part);
    if (!receiver) continue;
    if (value !== null) (receiver as HTMLInputElement).value = value;
    receiver.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  }
}

function hold(event: Event): void {
  const { target, type } = event;
  if (!(target instanceof Element) || !target.closest('[data-asleep]')) return;
  const editsField = type === 'input' || type === 'change';
  if (!editsField && target.closest(NATIVE)) return;
  if (event instanceof KeyboardEvent && !MOVING_KEY.test(event.key) && !event.ctrlKey && !event.metaKey)
    return;
  if (type === 'click') event.preventDefault();
  // iOS asks for the sensors only during the tap itself. Its answer then serves the replay.
  if (type === 'click' && event.isTrusted && target.closest('.tilt-switch')) requestAccessEarly();
  if (editsField) held = held.filter((old) => old.target !== target || old.event.type !== type);
  event.stopPropagation();
  const value = editsField ? (target as HTMLInputElement).value : null;
  held.push({ event, target: target.closest('button') ?? target, value });
}

/** The element that took the place of one that was drawn anew. */
function replacementOf(old: Element, part: Element): Element | undefined {
  const nameOf = (element: Element): string | null =>
    element.getAttribute('aria-label') ?? element.textContent;
  return [...part.getElementsByTagName(old.tagName)].find((element) => nameOf(element) === nameOf(old));
}
