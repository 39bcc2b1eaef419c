import type { Text } from '../../../core/common/text.ts';
import type { ManifestReport } from '../../../core/diagnose/manifest/check.ts';
import type { Defaults } from '../../../core/scenario/protocol.ts';

export interface Question {
  /** A manifest's text, or an APK, which the Worker reads. */
  readonly source: string | Blob;
  readonly chosen: Defaults;
}

export interface Fault {
  readonly text: Text;
  readonly line: number | null;
}

export type Answer = { readonly report: ManifestReport } | { readonly fault: Fault };

export type Ask = (question: Question) => Promise<Answer>;
