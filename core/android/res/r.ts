type Names = Readonly<Record<string, string>>;

const NAMES: Names = new Proxy(
  {},
  { get: (_, name) => (typeof name === 'string' ? name : undefined), has: () => true },
);

/** Ids and resources go by name here, so `R.id.count` is `'count'`. Pass `R.string.title` to `getString`. */
export const R: Readonly<Record<'id' | 'layout' | 'string' | 'integer' | 'bool' | 'drawable', Names>> = {
  id: NAMES,
  layout: NAMES,
  string: NAMES,
  integer: NAMES,
  bool: NAMES,
  drawable: NAMES,
};
