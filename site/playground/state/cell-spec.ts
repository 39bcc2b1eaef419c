import type { Language } from '../../../core/common/text.ts';
import type { Defaults, RunReport } from '../../../core/scenario/protocol.ts';
import type { PanelName } from '../../inspector/panels/panel-names.ts';
import type { Job } from '../sandbox/protocol.ts';

export const PICKERS = ['api', 'targetSdk', 'model'] as const;
export type PickerName = (typeof PICKERS)[number];

/** The More menu holds each of these that the cell does not show by itself. */
export const MENU_CONTROLS = [
  'back',
  'home',
  'launch',
  'link',
  'recents',
  'screen',
  'kill',
  'swipe',
  'forceStop',
  'wait',
  'fold',
  'split',
  'freeform',
  'maximize',
  'closePip',
  'ignoreOrientation',
  'autoRotate',
  'night',
  'dontKeep',
  'screenLock',
  'locale',
  'fontScale',
] as const;
export type MenuControlName = (typeof MENU_CONTROLS)[number];

export const CONTROLS = ['rotate', 'tilt', 'more', ...MENU_CONTROLS] as const;
export type ControlName = (typeof CONTROLS)[number];

/** Code that a cell can open, with the choices that it starts from. */
export interface Script extends Job {
  readonly modules: Readonly<Record<string, string>>;
  readonly defaults: Defaults;
  readonly compare?: Defaults;
}

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly script: Script;
}

/** All that the browser is told about a cell. It travels in the page as JSON. */
export interface CellSpec {
  readonly lang: Language;
  readonly script: Script;
  /** The result at build time, without its events but for the one that `at` names. */
  readonly outcome: RunReport;
  readonly device: number;
  /** The pickers, controls and panels on show. The others are one press away. */
  readonly pickers: readonly PickerName[];
  readonly controls: readonly ControlName[];
  readonly panels: readonly PanelName[];
  readonly panel?: PanelName;
  readonly timeline: boolean;
  /** The topic at whose last event the timeline opens. */
  readonly at?: string;
  /** Opens with the imports and the script on show. */
  readonly unfolded?: boolean;
  readonly form: 'cell' | 'compact' | 'instruments' | 'window';
  /** Makes the cell an exercise. */
  readonly check?: Job;
  readonly examples?: readonly Example[];
}

/** How much a cell shows, each adding to the one before. A comparison takes the place of the panels. */
export type Layout = 'code' | 'phone' | 'panel' | 'timeline' | 'compare';

export function layoutOf({ outcome, form, panel, timeline }: CellSpec, comparing: boolean): Layout {
  if (outcome.devices.length === 0) return 'code';
  if (form === 'compact') return 'phone';
  if (comparing) return 'compare';
  if (!panel) return 'phone';
  return timeline ? 'timeline' : 'panel';
}
