import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { DEFAULT_LEVEL, LEVELS, type Level, RELEASES } from '../../../core/android/platform/levels.ts';
import { MODELS, type ModelName } from '../../../core/android/platform/models.ts';
import type { Language } from '../../../core/common/text.ts';
import type { Checker } from './checker.ts';
import { strings } from './strings.ts';

const TARGETS = Array.from({ length: DEFAULT_LEVEL }, (_, index) => DEFAULT_LEVEL - index);

interface ChoiceProps {
  readonly name: string;
  readonly label: string;
  /** The first is chosen at the start. */
  readonly options: readonly (readonly [value: string | number, label: string])[];
  readonly onChoose: (value: string) => void;
}

function Choice({ name, label, options, onChoose }: ChoiceProps): JSX.Element {
  const select = useRef<HTMLSelectElement>(null);
  // The reader may have chosen before the script arrived.
  useLayoutEffect(() => {
    if (select.current?.selectedIndex) onChoose(select.current.value);
  }, []);
  return (
    <div>
      <label for={`manifest-${name}`}>{label}</label>
      <select id={`manifest-${name}`} ref={select} onChange={(event) => onChoose(event.currentTarget.value)}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Choices({ checker, lang }: { checker: Checker; lang: Language }): JSX.Element {
  return (
    <div class="manifest-choices">
      <Choice
        name="api"
        label={strings.version[lang]}
        options={[...LEVELS].reverse().map((api) => [api, `Android ${RELEASES[api].version} (API ${api})`])}
        onChoose={(api) => checker.choose({ api: Number(api) as Level })}
      />
      <Choice
        name="model"
        label={strings.device[lang]}
        options={MODELS.map((model) => [model, strings[model][lang]])}
        onChoose={(model) => checker.choose({ model: model as ModelName })}
      />
      <Choice
        name="target"
        label={strings.target[lang]}
        options={[['', strings.automatic[lang]], ...TARGETS.map((target) => [target, `${target}`] as const)]}
        onChoose={(target) => checker.choose({ targetSdk: Number(target) || undefined })}
      />
    </div>
  );
}
