import type { Language } from '@core/common/text.ts';
import type { CompositionRow, CompositionSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { between, plain } from '../../viewer/untrusted.ts';
import type { CardProps } from './cards.tsx';

const MOST_COMPOSITIONS = 8;
const MOST_ROWS = 60;
const DEEPEST = 8;
const LONGEST = 80;

const strings = {
  title: (owner: string) => ({ en: `Composition of ${owner}`, 'zh-cn': `${owner} 的组合` }),
  relaunch: { en: 'Relaunch', 'zh-cn': '重建' },
  processDeath: { en: 'Process death', 'zh-cn': '进程被杀' },
  kept: { en: 'kept', 'zh-cn': '保留' },
  lost: { en: 'lost', 'zh-cn': '丢失' },
  nothing: { en: 'It remembers nothing.', 'zh-cn': '没有记住任何值。' },
  sameCall: {
    en: 'A value is kept for its call site: the next composition must make the same call.',
    'zh-cn': '值是按调用位置保留的：下一个组合必须在同一位置调用才能取回。',
  },
  more: { en: 'and more', 'zh-cn': '还有更多' },
};

function Fate({ kept, lang }: { kept: boolean; lang: Language }): JSX.Element {
  return <td data-kept={kept}>{(kept ? strings.kept : strings.lost)[lang]}</td>;
}

function Row({
  row: { depth, call, remembered },
  lang,
}: {
  row: CompositionRow;
  lang: Language;
}): JSX.Element {
  const indent = { paddingInlineStart: `${between(depth, 0, DEEPEST) * 0.75}em` };
  if (!remembered) {
    return (
      <tr>
        <td colSpan={3} style={indent}>
          {plain(call, LONGEST)}
        </td>
      </tr>
    );
  }
  const { name, value, relaunch, processDeath } = remembered;
  return (
    <tr>
      <th scope="row" style={indent}>
        <b>
          {name && `${plain(name, LONGEST)} = `}
          {plain(value, LONGEST)}
        </b>{' '}
        <span class="state-aside">{plain(call, LONGEST)}</span>
      </th>
      <Fate kept={relaunch === true} lang={lang} />
      <Fate kept={processDeath === true} lang={lang} />
    </tr>
  );
}

function Composition({
  owner,
  rows,
  truncated,
  lang,
}: CompositionSnapshot & { lang: Language }): JSX.Element {
  const keepsByCallSite = rows.some(({ call, remembered }) => remembered?.relaunch && call !== 'viewModel');
  const remark = rows.length === 0 ? strings.nothing : truncated && strings.more;
  return (
    <div class="state-card state-composition">
      <table>
        <thead>
          <tr>
            <th scope="col">{strings.title(plain(owner, LONGEST))[lang]}</th>
            <th scope="col">{strings.relaunch[lang]}</th>
            <th scope="col">{strings.processDeath[lang]}</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row, index) => (
            <Row key={index} row={row} lang={lang} />
          ))}
        </tbody>
      </table>
      {remark && <p class="state-aside">{remark[lang]}</p>}
      {keepsByCallSite && <p class="state-aside">{strings.sameCall[lang]}</p>}
    </div>
  );
}

/** What each composition remembers, and what would become of it. An app without Compose has no such card. */
export function Compositions({ lang, state }: CardProps): JSX.Element {
  const compositions = state.apps.flatMap((app) => app.compositions ?? []).slice(0, MOST_COMPOSITIONS);
  return (
    <>
      {compositions.map((composition, index) => (
        <Composition key={index} {...composition} lang={lang} />
      ))}
    </>
  );
}
