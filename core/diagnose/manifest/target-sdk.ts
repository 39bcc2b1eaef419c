import { excerpt, readNumber } from './values.ts';
import type { Element } from './xml.ts';

/** The target SDK by a manifest's account, and the attribute that gave it or failed to. */
export type StatedTarget =
  | { readonly from: 'targetSdkVersion' | 'minSdkVersion' | 'default'; readonly sdk: number }
  | { readonly from: 'placeholder'; readonly sdk: null; readonly written: string }
  | { readonly from: 'nothing'; readonly sdk: null };

/** As `ParsingPackageUtils.parseUsesSdk`: without a target, the minimum is the target. */
export function statedTarget(usesSdk: readonly Element[], isFinal: boolean): StatedTarget {
  for (const from of ['targetSdkVersion', 'minSdkVersion'] as const) {
    const written = usesSdk.map(({ android }) => android.get(from)).find(Boolean);
    if (written === undefined) continue;
    const sdk = readNumber(written);
    return sdk !== null && sdk > 0
      ? { from, sdk }
      : { from: 'placeholder', sdk: null, written: excerpt(written) };
  }
  return isFinal ? { from: 'default', sdk: 1 } : { from: 'nothing', sdk: null };
}
