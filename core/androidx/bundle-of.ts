import { Bundle, Intent } from './platform.ts';

type Value = Parameters<Intent['putExtra']>[1];

/** A Bundle from pairs or from an object: `bundleOf(['id', 4])`, `bundleOf({ id: 4 })`. */
export function bundleOf(...given: (readonly [string, Value] | Readonly<Record<string, Value>>)[]): Bundle {
  // An intent already knows how to choose each value's type.
  const intent = new Intent();
  for (const each of given) {
    for (const [key, value] of Array.isArray(each) ? [each] : Object.entries(each))
      intent.putExtra(key, value);
  }
  return intent.getExtras() ?? new Bundle();
}
