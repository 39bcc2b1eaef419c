import type { JSX } from 'preact';
import { DEFAULT_LEVEL, LEVELS, type Level, RELEASES } from '../../../core/android/platform/levels.ts';
import { MODELS } from '../../../core/android/platform/models.ts';
import type { Language, Text } from '../../../core/common/text.ts';
import type { Defaults, DeviceReport } from '../../../core/scenario/protocol.ts';
import type { PickerName } from '../state/cell-spec.ts';
import type { LiveScenario } from '../state/live-scenario.ts';
import { pickers } from '../strings.ts';
import { type Choice, Select } from './Select.tsx';

interface Props {
  readonly lang: Language;
  readonly name: PickerName;
  readonly label?: Text;
  readonly picks: Defaults;
  /** The side that the picks apply to. */
  readonly live: LiveScenario;
  onPick(picks: Defaults): void;
}

const TARGETS = Array.from({ length: DEFAULT_LEVEL }, (_, index) => DEFAULT_LEVEL - index);

const versionName = (api: Level): string => `Android ${RELEASES[api].version} (API ${api})`;

export function deviceName({ api, model, targetSdk }: DeviceReport, lang: Language): string {
  const target = targetSdk !== null && targetSdk !== api && pickers.target(targetSdk)[lang];
  return [versionName(api), target, pickers[model][lang]].filter(Boolean).join(' · ');
}

export function Picker({ lang, name, label = pickers[name], picks, live, onPick }: Props): JSX.Element {
  const value = shown(name, picks, live.busy.value ? null : live.kind.value);
  return (
    <Select
      label={label[lang]}
      face={name === 'api' ? <VersionFace api={value as Level} /> : undefined}
      value={value}
      choices={choices(name, lang)}
      onChoose={(chosen) =>
        onPick({ ...picks, [name]: name === 'model' ? chosen : Number(chosen) || undefined })
      }
    />
  );
}

function VersionFace({ api }: { api: Level }): JSX.Element {
  return (
    <>
      {`Android ${RELEASES[api].version}`}
      <span class="cell-wide-only">{` (API ${api})`}</span>
    </>
  );
}

/** What the device really is, since a scenario may overrule a pick. */
function shown(name: PickerName, picks: Defaults, device: DeviceReport | null): string | number {
  if (name === 'api') return device?.api ?? picks.api ?? DEFAULT_LEVEL;
  if (name === 'model') return device?.model ?? picks.model ?? MODELS[0];
  if (!device?.targetSdk) return picks.targetSdk ?? '';
  return picks.targetSdk || device.targetSdk !== device.api ? device.targetSdk : '';
}

function choices(name: PickerName, lang: Language): Choice[] {
  if (name === 'api') return LEVELS.map((api): Choice => [api, versionName(api)]).reverse();
  if (name === 'model') return MODELS.map((model) => [model, pickers[model][lang]]);
  return [
    ['', pickers.targetFollows[lang]],
    ...TARGETS.map((sdk): Choice => [sdk, pickers.target(sdk)[lang]]),
  ];
}
