import { DEFAULT_LEVEL } from '../../android/platform/levels.ts';
import type { Text } from '../../common/text.ts';
import { flagFindings, spellingFindings } from './attribute-findings.ts';
import { cached } from './cached.ts';
import { elementFindings } from './element-findings.ts';
import { LockInspector } from './lock-findings.ts';
import type { Manifest, Place } from './manifest.ts';

export const FINDING_IDS = [
  'unknown-flag',
  'unknown-orientation',
  'ignored-attribute',
  'ignored-lock',
  'orientation-without-screen-size',
  'locale-without-layout-direction',
  'needless-permission',
] as const;

/** An error stops the build, a warning is a surprise at run time, and a note is harmless for now. */
export const SEVERITIES = ['error', 'warning', 'note'] as const;

export interface Advice {
  readonly id: (typeof FINDING_IDS)[number];
  readonly severity: (typeof SEVERITIES)[number];
  readonly message: Text;
  /** The XML to write. */
  readonly write: string;
}

export interface Finding extends Advice {
  /** Everywhere that the same advice applies. */
  readonly places: Place[];
}

/** The gravest first. They hold for every device that the app may meet, and so do not depend on the one chosen. */
export function findingsOf(manifest: Manifest, targetSdk: number): Finding[] {
  const locks = new LockInspector(DEFAULT_LEVEL, targetSdk);
  const findings = new Map<string, Finding>();
  const add = (advice: Advice, { name, line }: Place): void => {
    cached(findings, advice.message.en + advice.write, () => ({ ...advice, places: [] })).places.push({
      name,
      line,
    });
  };
  for (const activity of manifest.activities) {
    const { declaration } = activity;
    const advices = [
      ...spellingFindings(declaration),
      ...locks.inspect(declaration),
      ...flagFindings(declaration, targetSdk),
    ];
    for (const advice of advices) add(advice, activity);
  }
  for (const element of manifest.elements) {
    const place = { name: element.android.get('name') ?? `<${element.name}>`, line: element.line };
    for (const advice of elementFindings(element)) add(advice, place);
  }
  const rank = ({ severity, id }: Finding): number =>
    SEVERITIES.indexOf(severity) * FINDING_IDS.length + FINDING_IDS.indexOf(id);
  return [...findings.values()].sort((first, second) => rank(first) - rank(second));
}
