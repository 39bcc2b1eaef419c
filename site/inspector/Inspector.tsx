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
import type { Needs, Viewer } from './viewer/viewer.ts';
import { Why } from './Why.tsx';
import { ErrorBoundary } from './widgets/ErrorBoundary.tsx';
import { indexAfterKey } from './widgets/list-keys.ts';

interface Props extends ViewerProps {
  /** The panel that is open at first. */
  readonly panel?: PanelName;
  /** Those that have a tab from the start. */
  readonly panels?: readonly PanelName[];
  /** Whether the timeline and Why are shown. */
  readonly timeline?: boolean;
}

interface TabsProps extends Pick<ViewerProps, 'lang'> {
  readonly panels: readonly PanelName[];
  readonly open: PanelName;
  readonly onOpen: (name: PanelName) => void;
}

/** Beside this many tabs, the button for the others has room for its name. */
const FEW_TABS = 3;

const hasNews: Needs = (latest, drawn) => latest.events !== drawn.events;
/** Between events only the clock moves, and once a second is enough for that. */
const hasNewsOrTicked: Needs = (latest, drawn) => hasNews(latest, drawn) || latest.time - drawn.time >= 1000;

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

/** Not the report, which a live sensor replaces many times a second, nor the trace, which Preact would keep. */
const newestIn = (viewer: Viewer): unknown => viewer.events.value.at(-1);

function Panels({ viewer: cellViewer, lang, panels = PANEL_NAMES, panel = panels[0] }: Props): JSX.Element {
  const viewer = usePartViewer(cellViewer, hasNewsOrTicked);
  const [open, setOpen] = useState(panel);
  // The other tabs stay once they have been asked for. The tools take rows from a panel, so they do not.
  const [allTabs, setAllTabs] = useState(false);
  const [tools, setTools] = useState(false);
  const choose = (name: PanelName): void => {
    setOpen(name);
    setTools(false);
  };
  const toggleTools = (): void => {
    setAllTabs(true);
    setTools(!tools);
  };
  const dropped = useComputed(() => viewer.report.value?.dropped ?? 0).value;
  const tabs = [...new Set([...panels, ...(allTabs ? PANEL_NAMES : []), panel])];
  return (
    <div class="inspector" data-tools={tools}>
      <div class="inspector-head">
        <Tabs lang={lang} panels={tabs} open={open} onOpen={choose} />
        <button
          type="button"
          class="inspector-more"
          aria-label={strings.moreViews[lang]}
          title={strings.moreViews[lang]}
          aria-expanded={tools}
          onClick={toggleTools}
        >
          {tabs.length <= FEW_TABS && strings.moreViews[lang]}
        </button>
      </div>
      <div class="inspector-panel" role="tabpanel" aria-label={panelTitles[open][lang]} data-panel={open}>
        {dropped > 0 && <p class="inspector-dropped">{strings.dropped(dropped, TRACE_LIMIT)[lang]}</p>}
        <ErrorBoundary key={open} lang={lang} data={newestIn(viewer)}>
          <Panel name={open} viewer={viewer} lang={lang} />
        </ErrorBoundary>
      </div>
    </div>
  );
}

function TimelinePart({ viewer: cellViewer, lang }: ViewerProps): JSX.Element {
  const viewer = usePartViewer(cellViewer, hasNewsOrTicked);
  return (
    <div class="inspector-timeline">
      <ErrorBoundary lang={lang} data={newestIn(viewer)}>
        <Timeline viewer={viewer} lang={lang} />
      </ErrorBoundary>
    </div>
  );
}

function WhyPart({ viewer: cellViewer, lang }: ViewerProps): JSX.Element {
  const viewer = usePartViewer(cellViewer, hasNews);
  return (
    // biome-ignore lint/a11y: it may scroll, and every cell has one, so it is no landmark.
    <div class="why" role="group" tabIndex={0} aria-label={strings.why[lang]}>
      <b class="why-title">{strings.why[lang]}</b>
      <ErrorBoundary lang={lang} data={newestIn(viewer)}>
        <Why viewer={viewer} lang={lang} />
      </ErrorBoundary>
    </div>
  );
}

/** The panels of a trace behind tabs, the timeline, and Why: three boxes for the cell to place and size. */
export function Inspector({ timeline = true, ...props }: Props): JSX.Element {
  return (
    <>
      <Panels {...props} />
      {timeline && <TimelinePart {...props} />}
      {timeline && <WhyPart {...props} />}
    </>
  );
}
