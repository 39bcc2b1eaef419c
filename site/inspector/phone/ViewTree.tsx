import type { ViewSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { plain } from '../viewer/untrusted.ts';
import { Key } from './Key.tsx';
import { ScrollingGroup, ScrollingList, ScrollingRows } from './Scroller.tsx';
import { strings } from './strings.ts';
import type { Surface, ViewProps } from './surface.ts';
import { TextField } from './TextField.tsx';
import { Words } from './Words.tsx';

const MOST_VIEWS = 1000;
const MOST_PAGES = 12;
const DEEPEST = 40;

function nameOf({ view, surface }: ViewProps): string {
  return plain(view.text) || plain(view.id) || strings.unnamed[surface.lang];
}

function CheckBox(props: ViewProps): JSX.Element {
  const { view, surface } = props;
  const words = <Words class="phone-label" text={view.text} surface={surface} />;
  if (surface.still) {
    return (
      <span class="phone-check">
        <span class="phone-box" data-checked={view.checked === true} />
        {words}
      </span>
    );
  }
  return (
    <label class="phone-check">
      <input
        class="phone-box"
        type="checkbox"
        checked={view.checked === true}
        aria-label={nameOf(props)}
        disabled={!surface.act}
        onClick={() => surface.act?.({ type: 'tap', key: view.key })}
      />
      {words}
    </label>
  );
}

/** The address, over a dot for each page of the history. */
function WebPage({ view, surface }: ViewProps): JSX.Element {
  const pages = Array.isArray(view.items) ? view.items.slice(0, MOST_PAGES) : [];
  return (
    <div class="phone-web">
      <Words
        class="phone-address"
        text={plain(view.text).replace(/^https?:\/\//, '') || 'about:blank'}
        surface={surface}
      />
      <div class="phone-pages" aria-hidden="true">
        {pages.map((_, at) => (
          <span key={at} data-current={at === view.scroll} />
        ))}
      </div>
    </div>
  );
}

function widget(view: ViewSnapshot, surface: Surface, children: JSX.Element[]): JSX.Element {
  const props = { view, surface };
  switch (view.kind) {
    case 'text':
      return (
        <Words
          class={view.text ? 'phone-text' : 'phone-text phone-hint'}
          text={view.text || view.hint}
          surface={surface}
        />
      );
    case 'edit':
      if (!surface.still) return <TextField {...props} />;
      return (
        <Words
          class={`phone-field${view.text ? '' : ' phone-hint'}`}
          text={view.text || view.hint}
          surface={surface}
        />
      );
    case 'button':
      return (
        <Key
          class="phone-button"
          surface={surface}
          action={{ type: 'tap', key: view.key }}
          label={view.text ? undefined : nameOf(props)}
        >
          <Words class="phone-label" text={view.text} surface={surface} />
        </Key>
      );
    case 'checkbox':
      return <CheckBox {...props} />;
    case 'list':
      return <ScrollingList {...props} />;
    case 'rows':
      return <ScrollingRows {...props} rows={children} />;
    case 'scroll':
      return <ScrollingGroup {...props}>{children}</ScrollingGroup>;
    case 'web':
      return <WebPage {...props} />;
    case 'group':
      return <div class={`phone-group${view.horizontal ? ' phone-across' : ''}`}>{children}</div>;
    default:
      return <Words class="phone-plain" text={view.text ?? view.className} surface={surface} />;
  }
}

/** Elements are matched by place, not by view, so the reader's focus outlives a relaunch. */
export function ViewTree({ view: root, surface }: ViewProps): JSX.Element {
  let budget = MOST_VIEWS;
  const draw = (view: ViewSnapshot, depth: number, place: number): JSX.Element => {
    const drawn = depth < DEEPEST ? (view.children ?? []).slice(0, budget) : [];
    budget -= drawn.length;
    const children = drawn.map((child, index) => draw(child, depth + 1, index));
    return (
      <div key={place} class="phone-view" data-view={surface.still ? undefined : plain(view.id) || undefined}>
        {widget(view, surface, children)}
        {view.error ? <Words class="phone-error" text={view.error} surface={surface} /> : null}
      </div>
    );
  };
  return draw(root, 0, 0);
}
