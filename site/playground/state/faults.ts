import type { Language, Text } from '../../../core/common/text.ts';
import type { Failure } from '../../../core/scenario/protocol.ts';
import { locate } from '../../../core/scenario/runner/error-location.ts';
import { exercise, notices } from '../strings.ts';
import type { CellStore } from './cell-store.ts';

/** Something that went wrong in a run, ready to be told. */
export interface Fault {
  readonly message: string;
  /** Its line in the cell's own code. */
  readonly line: number | null;
  /** The book's own code, doing on these choices what its expectations were not written for. */
  readonly calm: boolean;
}

/** A message may quote a value of any size. */
const MESSAGE_LIMIT = 2000;

function describe(
  store: CellStore,
  lang: Language,
  lead: Text | null,
  { text, file, line }: Omit<Failure, 'kind'>,
): Omit<Fault, 'calm'> {
  const { script } = store.source.value;
  const own = file === script.file;
  const known = line !== null && file !== null && (own || file in script.modules);
  const place = known ? notices.line(line, own ? null : file)[lang] : '';
  return {
    message: `${lead?.[lang] ?? ''}${place}${text[lang].slice(0, MESSAGE_LIMIT)}`,
    line: own ? line : null,
  };
}

/** The warnings of the run and of the actions since, each with its line. */
export function warningsOf(store: CellStore, lang: Language): string[] {
  return store.live.warnings.value.map((warning) => describe(store, lang, notices.warning, warning).message);
}

/** The app's crash, the run's failure and the check's, as far as there are any. */
export function faultsOf(store: CellStore, lang: Language): Fault[] {
  const fault = (lead: Text | null, failure: Omit<Failure, 'kind'>, calm = false): Fault => ({
    ...describe(store, lang, lead, failure),
    calm,
  });

  const faults: Fault[] = [];
  const crash = store.live.crash.value;
  if (crash) {
    const thrown = `${crash.name}: ${crash.message}`;
    const place = locate(crash.stack) ?? { file: null, line: null };
    faults.push(fault(notices.crashed, { text: { en: thrown, 'zh-cn': thrown }, ...place }));
  }
  const rejection = store.exercise?.verdict.value?.failure;
  const failure = store.live.failure.value;
  if (rejection) faults.push(fault(exercise.notYet, rejection));
  else if (failure) {
    const calm = failure.kind === 'expectation' && store.ranBooksCode.value;
    faults.push(fault(calm ? notices.differs : null, failure, calm));
  }
  return faults;
}
