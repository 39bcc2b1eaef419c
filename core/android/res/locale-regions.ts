// Which region's resources stand in for another's: CLDR's tree of parent locales, and a ranking on it.

import type { Facts } from '../platform/facts.ts';

/** A language and the script that it is written in. Regions are compared within one. */
export interface Writing {
  readonly language: string;
  readonly script: string;
}

/** The regions under each parent. Any other region's parent is the bare language, written ''. */
const CHILDREN: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'ar-Arab': { '015': 'DZ EH LY MA TN' },
  'en-Latn': {
    '001': `150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GY HK IE IL IM IN
      IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH
      SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW`,
    '150': 'AT CH DE DK FI NL SE SI',
  },
  'es-Latn': { '419': 'AR BO BR BZ CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV US UY VE' },
  'pt-Latn': { PT: 'AO CH CV GQ GW LU MO MZ ST TL' },
  'zh-Hant': { HK: 'MO' },
};

/** Where the tree has changed: the parent before, and the parent now. */
const MOVED: Readonly<Record<string, readonly [string, string]>> = {
  'ar-AE': ['', '015'],
  'en-BE': ['001', '150'],
  'en-CA': ['001', ''],
  'en-MV': ['', '001'],
  'en-PH': ['001', ''],
};

/** Regions that speak for their language, besides its likeliest one. */
const REPRESENTATIVE = ['en-GB', 'es-MX', 'es-US'];

function parentOf(region: string, { language, script }: Writing, facts: Facts): string {
  const moved = MOVED[`${language}-${region}`];
  if (moved) return moved[facts.canadianEnglishIsAmerican ? 1 : 0];
  const parents = Object.entries(CHILDREN[`${language}-${script}`] ?? {});
  return parents.find(([, children]) => children.split(/\s+/).includes(region))?.[0] ?? '';
}

/** The region, its parent and so on up to the bare language. */
function lineage(region: string, writing: Writing, facts: Facts): string[] {
  return region ? [region, ...lineage(parentOf(region, writing, facts), writing, facts)] : [''];
}

export function isCloseToUsEnglish(region: string, facts: Facts): boolean {
  return !lineage(region, { language: 'en', script: 'Latn' }, facts).includes('001');
}

function isRepresentative(region: string, { language, script }: Writing): boolean {
  if (REPRESENTATIVE.includes(`${language}-${region}`)) return true;
  return new Intl.Locale(language, script ? { script } : {}).maximize().region === region;
}

/** Mexican or US Spanish counts as Latin American, unless its rival is one of the three too. */
function standingIn(region: string, rival: string, { language }: Writing): string {
  const american = ['MX', 'US'];
  return language === 'es' && american.includes(region) && ![...american, '419'].includes(rival)
    ? '419'
    : region;
}

/** Above 0 if region `a` serves the `wanted` one better than `b` does. */
export function compareRegions(a: string, b: string, wanted: string, writing: Writing, facts: Facts): number {
  if (a === b) return 0;
  const ancestors = lineage(wanted, writing, facts);
  // In order of weight, and lower is better: an ancestor, a near relative, a representative, letters before digits.
  const costs = (region: string): number[] => {
    const own = lineage(region, writing, facts);
    const shared = own.findIndex((ancestor) => ancestors.includes(ancestor));
    const distance = shared + ancestors.indexOf(own[shared]);
    return [Math.min(shared, 1), distance, isRepresentative(region, writing) ? 0 : 1, region.length];
  };
  const [left, right] = [standingIn(a, b, writing), standingIn(b, a, writing)];
  const [ofLeft, ofRight] = [costs(left), costs(right)];
  return ofRight.map((cost, index) => cost - ofLeft[index]).find(Boolean) ?? (left < right ? 1 : -1);
}
