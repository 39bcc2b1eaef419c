import { LEVELS, type Level } from '../../../core/android/platform/levels.ts';
import { MODELS, type ModelName } from '../../../core/android/platform/models.ts';
import { oneOf } from '../../../core/common/suggest.ts';
import type { Language } from '../../../core/common/text.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';
import { PANEL_NAMES, type PanelName } from '../../inspector/panels/panel-names.ts';
import type { Job } from '../sandbox/protocol.ts';
import {
  type CellSpec,
  CONTROLS,
  type ControlName,
  type Example,
  PICKERS,
  type PickerName,
  type Script,
} from '../state/cell-spec.ts';
import { CellStore } from '../state/cell-store.ts';
import { withoutEvents } from '../state/without-events.ts';
import { loadParts } from '../views/lazy-parts.ts';
import { buildOutput } from './output.ts';
import { loadShown } from './scenarios.ts';

export interface ScenarioProps {
  /** A file in content/scenarios, without `.ts`: `saved-state/counter`. */
  readonly scenario: string;
  readonly api?: Level;
  readonly targetSdk?: number;
  readonly model?: ModelName;
}

/** What a chapter may say about a cell. docs/authoring.md explains each. */
export interface CellOptions extends ScenarioProps {
  readonly panel?: PanelName;
  readonly panels?: readonly PanelName[];
  readonly timeline?: boolean;
  readonly at?: string;
  readonly controls?: readonly ControlName[];
  readonly pickers?: readonly PickerName[];
  readonly compare?: Defaults;
  readonly device?: number;
  readonly unfolded?: boolean;
  readonly compact?: boolean;
  readonly instruments?: boolean;
}

/** What only `Exercise` and `Playground` add. */
export interface CellExtras {
  readonly check?: Job;
  readonly examples?: readonly Example[];
}

type Offer = Pick<CellSpec, 'pickers' | 'controls' | 'panels'>;

/** What a cell shows unless its chapter says: in a chapter little, and in the free playground most. */
function usualOffer(options: CellOptions & CellExtras): Offer {
  if (options.examples)
    return { pickers: PICKERS, controls: ['rotate', 'back', 'home', 'tilt'], panels: PANEL_NAMES };
  return {
    pickers: PICKERS.filter((name) => name === 'api' || options[name] || options.compare?.[name]),
    controls: options.check ? ['rotate', 'back', 'home'] : ['rotate', 'tilt'],
    panels: [options.panel ?? 'callbacks'],
  };
}

/** Runs a cell's scenario, and returns a store that holds the whole output for rendering. */
export async function buildCell(options: CellOptions & CellExtras, lang: Language): Promise<CellStore> {
  const { scenario, check, examples, at, unfolded, device = 0, timeline = true } = options;
  const script = scriptOf(options, options.compare);
  const report = buildOutput(scenario, script.defaults, check !== undefined);
  const usual = usualOffer(options);
  const panels = known('panel', options.panels ?? usual.panels, PANEL_NAMES);
  const spec: CellSpec = {
    lang,
    script,
    outcome: withoutEvents(report, at),
    device: device && known('device', [device], [...report.devices.keys()])[0],
    pickers: known('picker', options.pickers ?? (report.devices.length > 0 ? usual.pickers : []), PICKERS),
    controls: known('control', options.controls ?? usual.controls, CONTROLS),
    panels,
    panel: options.panel ? known('panel', [options.panel], PANEL_NAMES)[0] : panels[0],
    timeline,
    at: at && known('at', [at], [...new Set(report.devices[device]?.events.map(({ topic }) => topic))])[0],
    unfolded,
    form: formOf(options),
    check,
    examples,
  };
  await loadParts(spec);
  const store = new CellStore(scenario, spec);
  store.preload(report, script.compare && buildOutput(scenario, script.compare, true));
  return store;
}

export function scriptOf({ scenario, api, targetSdk, model }: ScenarioProps, compare?: Defaults): Script {
  if (api) known('api', [api], LEVELS);
  if (model) known('model', [model], MODELS);
  const defaults = { api, targetSdk, model };
  return { ...loadShown(`${scenario}.ts`), defaults, compare: compare && { ...defaults, ...compare } };
}

function formOf({ compact, instruments, examples }: CellOptions & CellExtras): CellSpec['form'] {
  if (compact) return 'compact';
  if (instruments) return 'instruments';
  return examples ? 'window' : 'cell';
}

/** MDX is not type-checked, so a slip in a prop is caught here. */
function known<T extends string | number>(prop: string, given: readonly T[], choices: readonly T[]): T[] {
  return given.map((name) => oneOf({ en: prop, 'zh-cn': prop }, name, choices));
}

/** A crash's stack also names files of the machine that built the book. Only the scenario's frames are kept. */
export function specJson(spec: CellSpec): string {
  const ownFrames = (stack: string): string => stack.replace(/^\s+at (?!.*scenario:\/\/).*\n?/gm, '');
  const json = JSON.stringify(spec, (key, value) =>
    key === 'stack' && typeof value === 'string' ? ownFrames(value) : value,
  );
  return json.replaceAll('<', '\\u003c');
}
