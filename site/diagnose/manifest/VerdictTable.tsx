import { alikeActivities } from '@core/diagnose/manifest/activity-groups.ts';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import type { ActivityReport, ManifestReport } from '../../../core/diagnose/manifest/check.ts';
import { CHANGE_LABELS, VERDICT_LABELS, VERDICT_MEANINGS } from '../../../core/diagnose/manifest/labels.ts';
import { CHANGES, type Change, VERDICTS } from '../../../core/diagnose/manifest/verdicts.ts';
import { usePaging } from './paging.tsx';
import { Reason } from './Reason.tsx';
import { strings } from './strings.ts';

const FILTER_FROM = 15;

interface Props {
  readonly report: ManifestReport;
  readonly lang: Language;
}

export function VerdictTable({ report, lang }: Props): JSX.Element {
  const [filter, setFilter] = useState('');
  const filterable = report.activities.length >= FILTER_FROM;
  const wanted = filterable ? filter.trim().toLowerCase() : '';
  const matching = report.activities.filter(({ name }) => name.toLowerCase().includes(wanted));
  // A long list is folded into one row for each way of behaving.
  const groups =
    matching.length >= FILTER_FROM ? alikeActivities(matching) : matching.map((activity) => [activity]);
  const [rows, more] = usePaging(groups, 100, lang);

  return (
    <section class="manifest-verdicts">
      <h2 id="manifest-verdicts">{strings.verdicts[lang]}</h2>
      <div class="manifest-table-tools">
        <p>{strings.tableHint[lang]}</p>
        {filterable && (
          <input
            type="search"
            value={filter}
            aria-label={strings.filter[lang]}
            placeholder={strings.filter[lang]}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
        )}
      </div>
      <table aria-labelledby="manifest-verdicts">
        <thead>
          <tr>
            <th scope="col">{strings.activity[lang]}</th>
            {CHANGES.map((change) => (
              <th key={change} scope="col">
                {CHANGE_LABELS[change][lang]}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map((group, index) => (
          <Group key={`${index} ${group[0].name}`} group={group} report={report} lang={lang} />
        ))}
      </table>
      {rows.length === 0 && <p>{strings.noMatch[lang]}</p>}
      {more}
      <Legend lang={lang} />
    </section>
  );
}

/** Activities that behave alike. Their reasons may differ, so it opens into a row for each. */
function Group({ group, report, lang }: Props & { group: readonly ActivityReport[] }): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const [members, more] = usePaging(group, 50, lang);
  if (group.length === 1) return <Row activity={group[0]} report={report} lang={lang} />;
  const title = (
    <button
      type="button"
      class="manifest-link"
      aria-expanded={unfolded}
      onClick={() => setUnfolded(!unfolded)}
    >
      {strings.alike(group.length)[lang]}
    </button>
  );
  return (
    <>
      <Row activity={group[0]} report={report} lang={lang} title={title} />
      {unfolded &&
        members.map((activity, index) => <Row key={index} activity={activity} report={report} lang={lang} />)}
      {unfolded && more && (
        <tbody>
          <tr>
            <td colSpan={CHANGES.length + 1}>{more}</td>
          </tr>
        </tbody>
      )}
    </>
  );
}

function Row({
  activity,
  report,
  lang,
  title,
}: Props & { activity: ActivityReport; title?: JSX.Element }): JSX.Element {
  const [open, setOpen] = useState<Change | null>(null);
  return (
    <tbody>
      <tr>
        <th scope="row">{title ?? <Name name={activity.name} />}</th>
        {CHANGES.map((change) => (
          <td key={change} data-label={CHANGE_LABELS[change][lang]}>
            <button
              type="button"
              class="manifest-verdict"
              data-verdict={activity.changes[change].verdict}
              aria-expanded={open === change}
              onClick={() => setOpen(open === change ? null : change)}
            >
              {VERDICT_LABELS[activity.changes[change].verdict][lang]}
            </button>
          </td>
        ))}
      </tr>
      {open && (
        <tr class="manifest-reason">
          <td colSpan={CHANGES.length + 1}>
            {title && (
              <p>
                <Name name={activity.name} />
              </p>
            )}
            <Reason activity={activity} change={open} platform={report} lang={lang} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** The package is quieter than the class, and the line may break between them. */
function Name({ name }: { name: string }): JSX.Element {
  const start = name.lastIndexOf('.') + 1;
  return (
    <code>
      <span>{name.slice(0, start)}</span>
      {start > 1 && <wbr />}
      {name.slice(start)}
    </code>
  );
}

function Legend({ lang }: { lang: Language }): JSX.Element {
  return (
    <dl class="manifest-legend">
      {VERDICTS.map((verdict) => (
        <div key={verdict}>
          <dt data-verdict={verdict}>{VERDICT_LABELS[verdict][lang]}</dt>
          <dd>{VERDICT_MEANINGS[verdict][lang]}</dd>
        </div>
      ))}
    </dl>
  );
}
