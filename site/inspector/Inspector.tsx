import { TRACE_LIMIT } from '@core/trace/events.ts';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CallbacksPanel } from './panels/callbacks/CallbacksPanel.tsx';
import { loadedPanels, loadPanels } from './panels/lazy-panels.ts';
import { PANEL_NAMES, type PanelName } from './panels/panel-names.ts';
import { panelTitles, strings } from './strings.ts';
import { Timeline } from './timeline/Timeline.tsx';
import { useLoaded, usePartViewer } from './viewer/hooks.ts';
import type { ViewerProps } from './viewer/props.ts';
import type { Needs } from './viewer/viewer.ts';
import { Why } from './Why.tsx';
import { ErrorBoundary } from './widgets/ErrorBoundary.tsx';
import { indexAfterKey } from './widgets/list-keys.ts';

interface Props extends ViewerProps {
  /** The panel that is open at first. */
  readonly panel?: PanelName;
  readonly panels?: readonly PanelName[];
  /** Whether the timeline and Why are shown. */
  readonly timeline?: boolean;
}

interface TabsProps extends Pick<ViewerProps, 'lang'> {
  readonly panels: readonly PanelName[];
  readonly open: PanelName;
  readonly onOpen: (name: PanelName) => void;
}

/** Between events only the clock moves, and once a second is enough for that. */
const hasNews: Needs = (latest, drawn) => latest.events !== drawn.events || latest.time - drawn.time >= 1000;

function Tabs({ lang, panels, open, onOpen }: TabsProps): JSX.Element {
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): void => {
    const index = indexAfterKey(event.key, panels.indexOf(open), panels.length);
    if (index === null) return;
    event.preventDefault();
    onOpen(panels[index]);
    event.currentTarget.querySelectorAll('button')[index].focus();
  };
  return (
    <div class="inspector-tabs" role="tablist" aria-label={strings.views[lang]} onKeyDown={onKeyDown}>
      {panels.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === open}
          tabIndex={name === open ? 0 : -1}
          onClick={() => onOpen(name)}
        >
          {panelTitles[name][lang]}
        </button>
      ))}
    </div>
  );
}

function Panel({ name, ...props }: ViewerProps & { name: PanelName }): JSX.Element {
  const more = useLoaded(loadPanels, name !== 'callbacks', loadedPanels());
  if (name === 'callbacks') return <CallbacksPanel {...props} />;
  if (!more || more === 'failed')
    return <p class="panel-empty">{(more ? strings.unavailable : strings.loading)[props.lang]}</p>;
  const Chosen = more[name];
  return <Chosen {...props} />;
}

/** The panels of a trace behind tabs, over the timeline and Why. Its height never changes. */
export function Inspector({
  viewer: cellViewer,
  lang,
  panels = PANEL_NAMES,
  panel = panels[0],
  timeline = true,
}: Props): JSX.Element {
  const viewer = usePartViewer(cellViewer, hasNews);
  const [open, setOpen] = useState(panel);
  // Not the report, which a live sensor replaces many times a second, nor the trace, which Preact would keep.
  const newest = viewer.events.value.at(-1);
  const dropped = useComputed(() => viewer.report.value?.dropped ?? 0).value;
  const props = { viewer, lang };
  return (
    <div class="inspector">
      <Tabs
        lang={lang}
        panels={panels.includes(panel) ? panels : [panel, ...panels]}
        open={open}
        onOpen={setOpen}
      />
      <div class="inspector-panel" role="tabpanel" aria-label={panelTitles[open][lang]} data-panel={open}>
        {dropped > 0 && <p class="inspector-dropped">{strings.dropped(dropped, TRACE_LIMIT)[lang]}</p>}
        <ErrorBoundary key={open} lang={lang} data={newest}>
          <Panel name={open} {...props} />
        </ErrorBoundary>
      </div>
      {timeline && (
        <>
          <ErrorBoundary lang={lang} data={newest}>
            <Timeline {...props} />
          </ErrorBoundary>
          {/* biome-ignore lint/a11y: it may scroll, and every cell has one, so it is no landmark. */}
          <div class="why" role="group" tabIndex={0} aria-label={strings.why[lang]}>
            <b class="why-title">{strings.why[lang]}</b>
            <ErrorBoundary lang={lang} data={newest}>
              <Why {...props} />
            </ErrorBoundary>
          </div>
        </>
      )}
    </div>
  );
}
