import { type Fact, type Finding, isNear, type Sighting } from './findings.ts';

/** How many findings back the same fact is looked for. A bug report prints each buffer in turn. */
const LOOK_BACK = 100;
/** Past this many findings of a kind, only their line numbers are kept. */
const QUOTED = 500;
const SAME_FACT_SECONDS: Partial<Record<Fact['kind'], number>> = {
  change: 1,
  relaunch: 10,
  death: 60,
  thrown: 10,
};

const agree = <T>(a: T | null, b: T | null): boolean => a === null || b === null || a === b;

function couldBeSame(a: Fact, b: Fact): boolean {
  if (a.kind === 'change' && b.kind === 'change') return agree(a.mask, b.mask);
  if (a.kind === 'relaunch' && b.kind === 'relaunch') return agree(a.activity, b.activity);
  if (a.kind === 'death' && b.kind === 'death') return a.process === b.process && agree(a.pid, b.pid);
  if (a.kind !== 'thrown' || b.kind !== 'thrown') return false;
  return a.bug === b.bug && (a.bug !== null || a.exception === b.exception);
}

function restates(seen: Sighting, found: Finding): boolean {
  if (!couldBeSame(seen.fact, found.fact)) return false;
  // A leak's trace is from when the window was added, which may be long before.
  if (seen.source === 'leak') return true;
  // One relaunch can print many traces that are not crashes, as StrictMode's are.
  if (seen.source === 'printed') return isNear(seen, found, 2);
  if (found.sources.includes(seen.source) || found.sources[0] === 'leak') return false;
  // The system's order comes before everything else that a relaunch logs.
  if (seen.source === 'order' && !(seen.time !== null && seen.time <= (found.time ?? -1))) return false;
  return isNear(seen, found, SAME_FACT_SECONDS[seen.fact.kind] ?? 0);
}

/** What is known of a fact once a second line has stated it. */
function combined<T extends Fact>(known: T, more: T): T {
  const stated = Object.entries(known).filter(([, value]) => value !== null);
  return { ...more, ...Object.fromEntries(stated) };
}

/** Gathers sightings into findings: one for each thing that happened. */
export class FindingList {
  private readonly byKind = new Map<Fact['kind'], Finding[]>();
  private readonly dead = new Set<string>();
  private readonly bugsQuoted = new Set<string | null>();

  add(seen: Sighting): void {
    const { fact, line, time, source } = seen;
    if (!this.matters(seen)) return;
    const list = this.ofKind(fact.kind);
    const same = fact.kind in SAME_FACT_SECONDS ? this.restated(seen, list) : undefined;
    if (source === 'created') {
      // The old instance is gone, so the next onStop with a relaunch's reason is another relaunch.
      if (same) same.sources = [...same.sources, source, 'on_stop'];
    } else if (same) {
      same.fact = combined(same.fact, fact);
      if (!same.sources.includes(source)) same.sources = [...same.sources, source];
      if (same.excerpts.length > 0) same.excerpts = [...same.excerpts, ...seen.excerpts].slice(0, 12);
    } else {
      const quoted = list.length < QUOTED || (fact.kind === 'thrown' && !this.bugsQuoted.has(fact.bug));
      if (fact.kind === 'thrown') this.bugsQuoted.add(fact.bug);
      list.push({ fact, line, time, sources: [source], excerpts: quoted ? seen.excerpts : [] });
    }
  }

  /** In the order of the file. */
  all(): Finding[] {
    return [...this.byKind.values()].flat().sort((a, b) => a.line - b.line);
  }

  /** Some lines are routine unless they follow a death or a change. */
  private matters(seen: Sighting): boolean {
    const { fact } = seen;
    if (fact.kind === 'death') this.dead.add(fact.process);
    if (fact.kind === 'start') return this.dead.delete(fact.process) && fact.activity !== null;
    if (fact.kind !== 'destroy-logged') return true;
    const change = this.ofKind('change').at(-1);
    const last = this.ofKind(fact.kind).at(-1);
    return change !== undefined && isNear(seen, change, 2) && (last?.line ?? 0) < change.line;
  }

  private restated(seen: Sighting, list: readonly Finding[]): Finding | undefined {
    const distance = ({ time }: Finding): number => Math.abs((time ?? 0) - (seen.time ?? time ?? 0));
    let best: Finding | undefined;
    for (let at = list.length - 1; at >= Math.max(0, list.length - LOOK_BACK); at--) {
      if (restates(seen, list[at]) && (!best || distance(list[at]) < distance(best))) best = list[at];
    }
    return best;
  }

  private ofKind(kind: Fact['kind']): Finding[] {
    const list = this.byKind.get(kind) ?? [];
    if (list.length === 0) this.byKind.set(kind, list);
    return list;
  }
}
