import type { ComponentChildren, JSX } from 'preact';

export type Choice = readonly [value: string | number, label: string];

interface Props {
  readonly label: string;
  readonly value: string | number;
  readonly choices: readonly Choice[];
  /** What it shows while closed, if not the chosen label. */
  readonly face?: ComponentChildren;
  onChoose(value: string): void;
}

/** A native select, unseen over a face of our own. The face can be short and small; iOS zooms in on a small select. */
export function Select({ label, value, choices, face, onChoose }: Props): JSX.Element {
  return (
    <span class="cell-select">
      <span aria-hidden="true">{face ?? choices.find(([each]) => each === value)?.[1]}</span>
      <select aria-label={label} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {choices.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}
