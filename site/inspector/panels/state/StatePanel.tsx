import type { JSX } from 'preact';
import { strings as common, panelTitles } from '../../strings.ts';
import type { ViewerProps } from '../../viewer/props.ts';
import { Compositions } from './Compositions.tsx';
import { ConfigurationTree, hasOwnWindows } from './ConfigurationTree.tsx';
import {
  Configuration,
  Display,
  Instances,
  Leaks,
  Processes,
  Retained,
  SavedState,
  Stack,
  Windows,
} from './cards.tsx';
import { Fragments } from './Fragments.tsx';
import { previousConfiguration } from './previous-configuration.ts';

export function StatePanel({ viewer, lang }: ViewerProps): JSX.Element {
  const events = viewer.events.value;
  const state = viewer.state.value;
  if (!state) return <p class="panel-empty">{common.noEvents[lang]}</p>;

  const before = previousConfiguration(events, viewer.index.peek(), state.system.configuration);
  const props = { lang, state, palette: viewer.palette.value };
  const treeFirst = hasOwnWindows(state.system);
  return (
    // biome-ignore lint/a11y: it scrolls, so the keyboard must reach it.
    <div class="state" role="group" tabIndex={0} aria-label={panelTitles.state[lang]}>
      {treeFirst && <ConfigurationTree {...props} />}
      <Compositions {...props} />
      <div>
        <Fragments {...props} />
        <Stack {...props} />
        <Instances {...props} />
        <Processes {...props} />
      </div>
      <div>
        <Retained {...props} />
        <Leaks {...props} />
        <SavedState {...props} />
      </div>
      <div>
        <Configuration {...props} before={before} />
      </div>
      <div>
        <Windows {...props} />
        <Display {...props} />
      </div>
      {!treeFirst && <ConfigurationTree {...props} />}
    </div>
  );
}
