import type { Language } from '@core/common/text.ts';
import type { SystemSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import { entry } from '../../viewer/untrusted.ts';
import type { CardProps } from './cards.tsx';
import { type ConfigurationRow, configurationRows, sourceOf } from './configuration-rows.ts';
import { overrideCauses, sizeFields, strings, treeStrings } from './strings.ts';

const MOST_FIELDS = 12;

/** Whether any window is smaller than the display, which makes the tree the first thing to look at. */
export function hasOwnWindows({ tasks, records }: SystemSnapshot): boolean {
  return (
    tasks.some(({ mode }) => mode !== 'fullscreen') ||
    records.some(({ overrideCause }) => overrideCause === 'letterbox' || overrideCause === 'sizeCompat')
  );
}

function nameOf({ task, record }: ConfigurationRow, lang: Language): string {
  if (record) return shortName(record.name);
  return (task ? strings.task(shortName(task.id)) : treeStrings.display)[lang];
}

function asideOf({ task, record }: ConfigurationRow, lang: Language): string {
  const cause = entry(overrideCauses, task?.mode ?? record?.overrideCause ?? '');
  const remarks = [cause, record?.topResumed && treeStrings.top, record?.visible === false && strings.hidden];
  return remarks.flatMap((text) => (text ? text[lang] : [])).join(', ');
}

function Value({ row, field, lang }: { row: ConfigurationRow; field: string; lang: Language }): JSX.Element {
  const source = sourceOf(row, field);
  const value = shortName(source.own[field]);
  if (source === row)
    return (
      <td>
        <b>{value}</b>
      </td>
    );
  const from = treeStrings.from(nameOf(source, lang))[lang];
  return (
    <td title={from}>
      <span aria-hidden="true">↑</span>
      {value}
      <span class="sr-only">{`, ${from}`}</span>
    </td>
  );
}

/** The size, and every other field that something overrides, for the display, each task and each activity. */
export function ConfigurationTree({ lang, state, palette }: CardProps): JSX.Element {
  const rows = configurationRows(state.system);
  const overridden = rows.slice(1).flatMap(({ own }) => Object.keys(own));
  const fields = [...new Set([...Object.keys(sizeFields), ...overridden])]
    .filter((field) => Object.hasOwn(state.system.configuration, field))
    .slice(0, MOST_FIELDS);
  return (
    <div class="state-card state-tree">
      <table aria-label={treeStrings.title[lang]}>
        <thead>
          <tr>
            <th scope="col">{treeStrings.title[lang]}</th>
            {fields.map((field) => (
              <th key={field} scope="col" title={shortName(field)}>
                {entry(sizeFields, field)?.[lang] ?? shortName(field)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th
                scope="row"
                data-process={row.record && palette(row.record.process)}
                style={{ '--depth': row.record ? 2 : Number(Boolean(row.task)) }}
              >
                {nameOf(row, lang)} <span class="state-aside">{asideOf(row, lang)}</span>
              </th>
              {fields.map((field) => (
                <Value key={field} row={row} field={field} lang={lang} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="state-aside">{treeStrings.legend[lang]}</p>
    </div>
  );
}
