import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Inspector } from '../../inspector/Inspector.tsx';
import { notices, pickers, toolbar } from '../strings.ts';
import { CodeBar } from './CodeBar.tsx';
import { HydrateOnRun } from './HydrateOnRun.tsx';
import { comparePart, loadCompare } from './lazy-parts.ts';
import { Notices } from './Notices.tsx';
import { InstrumentsPane, PhonePane } from './PhonePane.tsx';
import { deviceName, Picker } from './Pickers.tsx';
import type { CellProps } from './props.ts';
import { Toolbar } from './Toolbar.tsx';

interface Props extends CellProps {
  /** The cell's element, which does not exist on the server. */
  readonly root: HTMLElement | null;
  /** The highlighted code. The browser keeps what the page came with. */
  readonly listing?: string;
}

export function CellView({ store, lang, root, listing = '' }: Props): JSX.Element {
  const { form, outcome, examples } = store.spec;
  const cell = { store, lang };
  if (form === 'compact') {
    return (
      <>
        <PhonePane {...cell} root={root} />
        <Notices {...cell} />
      </>
    );
  }
  return (
    <>
      {examples && <Gallery {...cell} />}
      <Toolbar {...cell} />
      <div class="cell-source">
        {form === 'instruments' && <InstrumentsPane {...cell} root={root} />}
        <Code {...cell} listing={listing} />
        <CodeBar {...cell} />
        <Notices {...cell} />
      </div>
      {outcome.devices.length > 0 && (
        <>
          <PhonePane {...cell} root={root} />
          <HydrateOnRun store={store} class="cell-trace">
            <Trace {...cell} />
          </HydrateOnRun>
        </>
      )}
    </>
  );
}

function Gallery({ store, lang }: CellProps): JSX.Element {
  const open = store.source.value.script;
  return (
    <nav class="cell-gallery" aria-label={toolbar.examples[lang]}>
      <span class="eyebrow">{toolbar.examples[lang]}</span>
      {store.spec.examples?.map(({ name, title, script }) => (
        <a key={name} href={`#example=${name}`} aria-current={script.code === open.code}>
          {title}
        </a>
      ))}
    </nav>
  );
}

/** The listing, and the place where an editor covers it. What is inside both is `CodeBinding`'s. */
function Code({ store, lang, listing }: CellProps & { listing: string }): JSX.Element {
  const label = toolbar.code(store.source.value.script.file)[lang];
  return (
    <div class="code code-plain">
      {/* biome-ignore lint/a11y: it scrolls, so a keyboard must reach it, and so it needs a name */}
      <pre class="code-listing" role="group" aria-label={label} tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: listing }} />
      </pre>
      <div class="code-editor" />
    </div>
  );
}

function Trace({ store, lang }: CellProps): JSX.Element | null {
  const { panel, panels, timeline } = store.spec;
  if (store.compare.value) return <Comparison store={store} lang={lang} />;
  if (!panel) return null;
  return (
    <Inspector viewer={store.live.viewer} lang={lang} panel={panel} panels={panels} timeline={timeline} />
  );
}

function Comparison({ store, lang }: CellProps): JSX.Element {
  useEffect(() => {
    loadCompare().catch(() => (store.trouble.value = notices.notLoaded));
  }, [store]);
  const Compare = comparePart.value?.Compare;
  const [left, right] = [store.live, store.other].map(({ viewer }) => {
    const report = viewer.report.value;
    return report && { label: deviceName(report, lang), report };
  });
  const failure = store.other.failure.value;
  return (
    <div class="cell-comparison">
      {store.spec.pickers.length > 0 && (
        <div class="cell-against">
          <span>{pickers.against[lang]}</span>
          {store.spec.pickers.map((name) => (
            <Picker
              key={name}
              lang={lang}
              name={name}
              label={pickers.otherSide(pickers[name])}
              picks={store.compare.value ?? {}}
              live={store.other}
              onPick={(picks) => store.compareWith(picks)}
            />
          ))}
        </div>
      )}
      {Compare && left && right && <Compare lang={lang} left={left} right={right} />}
      {failure && failure.kind !== 'expectation' && !store.live.failure.value && (
        <p class="cell-note" data-tone="warn" role="status">
          {notices.otherSide[lang]}
          {failure.text[lang]}
        </p>
      )}
    </div>
  );
}
