import { ScenarioError } from '../../common/errors.ts';
import { closest, oneOf, quote } from '../../common/suggest.ts';
import { ListView } from './list-view.ts';
import { messages } from './messages.ts';
import { CONTENT_ID } from './phone-window.ts';
import { ScrollView } from './scroll-view.ts';
import { EditText, TextView } from './text-view.ts';
import type { View } from './view.ts';

/** An id or, for a view with no id or a shared one, a description: `{ hint: 'Name' }`, `{ id: 'field', index: 1 }`. */
export type ViewSelector = string | ViewQuery;

export interface ViewQuery {
  id?: string;
  hint?: string;
  text?: string;
  /** Which of several matches, counting from 0 in layout order. */
  index?: number;
  /** @internal */
  key?: number;
}

const QUERY_FIELDS = ['id', 'hint', 'text', 'index', 'key'];

function shownViews(roots: readonly View[]): View[] {
  const views: View[] = [];
  for (const root of roots) {
    root.findViewByPredicate((view) => {
      if (view.isShown()) views.push(view);
      return false;
    });
  }
  return views;
}

function matches(view: View, { id, hint, text, key }: ViewQuery): boolean {
  const label = view instanceof TextView ? view : null;
  return (
    (id === undefined || view.getId() === id) &&
    (key === undefined || view.viewKey === key) &&
    (hint === undefined || label?.getHint() === hint) &&
    (text === undefined || label?.getText() === text)
  );
}

function queryOf(selector: ViewSelector): ViewQuery {
  if (typeof selector === 'string') return { id: selector };
  const fields = typeof selector === 'object' && selector !== null ? Object.keys(selector) : [];
  if (fields.length === 0) throw new ScenarioError(messages.notSelector(quote(selector)));
  for (const field of fields) oneOf(messages.selectorField, field, QUERY_FIELDS);
  return selector;
}

/** How a scenario could name this view, if at all. */
function selectorFor(view: View): string[] {
  const id = view.getId();
  if (id !== null) return id === CONTENT_ID ? [] : [quote(id)];
  if (!(view instanceof TextView)) return [];
  return [
    view.getHint() ? `{ hint: ${quote(view.getHint())} }` : `{ text: ${quote(view.getText().slice(0, 40))} }`,
  ];
}

/** The visible view that `selector` names. `roots` are the windows' decor views, top first. */
export function findView(roots: readonly View[], selector: ViewSelector): View {
  const query = queryOf(selector);
  const views = shownViews(roots);
  const found = views.filter((view) => matches(view, query))[query.index ?? 0];
  if (found) return found;
  const ids = views.flatMap((view) => view.getId() ?? []);
  const guess = query.id !== undefined && !ids.includes(query.id) ? closest(query.id, ids) : undefined;
  const onScreen = [...new Set(views.flatMap(selectorFor))].slice(0, 20).join(', ');
  throw new ScenarioError(messages.noSuchView(JSON.stringify(selector), guess, onScreen));
}

/** A tap goes to the view or, as on Android, to the nearest ancestor that takes clicks. */
export function tapView(view: View): void {
  for (let target: View | null = view; target; target = target.getParent()) {
    if (!target.isClickable() && !(target instanceof EditText)) continue;
    if (!target.isEnabled()) return;
    if (target instanceof EditText) target.requestFocus();
    target.performClick();
    return;
  }
}

function edit(view: View, text: string, change: (field: EditText) => void): void {
  if (!(view instanceof EditText)) throw new ScenarioError(messages.notEditable(view.traceLabel));
  if (typeof text !== 'string') throw new ScenarioError(messages.notText(quote(text)));
  if (!view.isEnabled()) return;
  view.requestFocus();
  view.setError(null);
  change(view);
}

/** Types over the selection or at the cursor. With no focus, or the cursor still at 0, it first taps after the text. */
export function typeInto(view: View, text: string): void {
  const hadFocus = view.isFocused();
  edit(view, text, (field) => {
    const old = field.getText();
    const ends = [field.getSelectionStart(), field.getSelectionEnd()];
    const placed = hadFocus && ends.some((end) => end > 0);
    const [start, end] = placed ? [Math.min(...ends), Math.max(...ends)] : [old.length, old.length];
    field.changeText(old.slice(0, start) + text + old.slice(end), start + text.length);
  });
}

export function replaceText(view: View, text: string): void {
  edit(view, text, (field) => field.changeText(text, text.length));
}

/** A library's list, which the platform does not know by class. */
function scrollsToPosition(view: View): view is View & { scrollToPosition(position: number): void } {
  return 'scrollToPosition' in view;
}

/** Scrolls a list to a row, or a scroll view to a distance in dp. */
export function scrollView(view: View, position: number): void {
  if (!Number.isFinite(position) || position < 0)
    throw new ScenarioError(messages.notPosition(quote(position)));
  if (view instanceof ListView) view.setSelection(position);
  else if (view instanceof ScrollView) view.scrollTo(0, position);
  else if (scrollsToPosition(view)) view.scrollToPosition(position);
  else throw new ScenarioError(messages.notScrollable(view.traceLabel));
}

/** A label's or field's text, a WebView's address, or the row at the top of a list. */
export function textOf(view: View): string {
  if (view instanceof TextView) return view.getText();
  const { text, items, scroll = 0 } = view.snapshot();
  if (text !== undefined || items) return text ?? items?.[scroll] ?? '';
  throw new ScenarioError(messages.noText(view.traceLabel));
}
