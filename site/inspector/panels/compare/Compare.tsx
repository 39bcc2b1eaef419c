import type { Language } from '@core/common/text.ts';
import type { DeviceReport } from '@core/scenario/protocol.ts';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { firstAppIn, paletteFor } from '../../viewer/process-colours.ts';
import { ErrorBoundary } from '../../widgets/ErrorBoundary.tsx';
import { type Row, VirtualList } from '../../widgets/VirtualList.tsx';
import { type ComparisonLine, comparisonOf, differencesIn } from './comparison.ts';
import { strings } from './strings.ts';

export interface Side {
  readonly label: string;
  readonly report: DeviceReport;
}

interface Props {
  readonly lang: Language;
  readonly left: Side;
  readonly right: Side;
}

const differs = (line: ComparisonLine): boolean => 'sides' in line && line.differs;

/** An instance and its method, which a narrow cell puts on a line each. */
function CallbackName({ text }: { text: string }): JSX.Element {
  const dot = text.lastIndexOf('.');
  return (
    <bdi>
      <span class="compare-part">{text.slice(0, dot)}</span>
      <span class="compare-part">{text.slice(dot)}</span>
    </bdi>
  );
}

function Table({ lang, left, right }: Props): JSX.Element {
  const [onlyDifferences, setOnlyDifferences] = useState(false);
  const [selected, setSelected] = useState(-1);
  const all = useMemo(() => comparisonOf(left.report, right.report, lang), [left.report, right.report, lang]);
  const differences = useMemo(() => differencesIn(all), [all]);
  const palette = useMemo(() => paletteFor(firstAppIn(left.report.events)), [left.report]);
  const lines = onlyDifferences && differences.length > 0 ? differences : all;
  const count = differences.filter(differs).length;

  const row = (index: number): Row => {
    const line = lines[index];
    if ('heading' in line) return { class: 'compare-heading', children: line.heading };
    const cells = [left, right].map(({ label }, side) => {
      const text = line.sides[side];
      if (!text) return <span key={side} />;
      const words = line.process ? <CallbackName text={text} /> : <bdi>{text}</bdi>;
      if (!line.differs)
        return (
          <span key={side} title={text} aria-hidden={side > 0}>
            {words}
          </span>
        );
      return (
        <mark key={side} title={text}>
          {words}
          <span class="sr-only">{`, ${strings.onlyIn(label)[lang]}`}</span>
        </mark>
      );
    });
    return {
      class: 'compare-row',
      'data-process': line.process ? palette(line.process) : 'you',
      children: cells,
    };
  };

  return (
    <>
      <div class="panel-bar compare-bar">
        <span role="status">{(count > 0 ? strings.differences(count) : strings.same)[lang]}</span>
        {count > 0 && (
          <label>
            <input
              type="checkbox"
              checked={onlyDifferences}
              onChange={() => setOnlyDifferences(!onlyDifferences)}
            />
            {strings.onlyDifferences[lang]}
          </label>
        )}
      </div>
      <div class="compare-labels">
        <b>{left.label}</b>
        <b>{right.label}</b>
      </div>
      <VirtualList
        role="listbox"
        label={strings.title[lang]}
        count={lines.length}
        selected={selected < lines.length ? selected : -1}
        resting={Math.max(0, lines.findIndex(differs) - 2)}
        row={row}
        onSelect={setSelected}
      />
    </>
  );
}

/** Two runs side by side, opened at their first difference. */
export function Compare(props: Props): JSX.Element {
  return (
    <div class="inspector compare">
      <ErrorBoundary lang={props.lang} data={props}>
        <Table {...props} />
      </ErrorBoundary>
    </div>
  );
}
