import type { Text } from '../../common/text.ts';
import type { ConfigValues } from './configuration-text.ts';
import { type Death, type Fact, type Finding, isA, isNear, type Relaunch, type Thrown } from './findings.ts';
import type { LogReport } from './log-scanner.ts';
import { type Action, actionsFor, type Replay, ROTATE, STAND_IN_ROTATION } from './replay.ts';
import { BUG_REPLAYS } from './replay-bugs.ts';
import { commands, type Likely, type Step, simpleName, type Telling } from './step.ts';
import { activityMessages, changeMessages, crashMessages, verdicts } from './story-messages.ts';
import { summarize, visibleFlags } from './summary.ts';
import { type ChangeReading, readChange } from './tell-change.ts';
import { tellDeath } from './tell-death.ts';
import { isUnrelated, tellThrown } from './tell-thrown.ts';

export interface Story {
  readonly verdict: Text;
  /** What to do when the log has nothing to tell. */
  readonly advice: Likely | null;
  readonly steps: readonly Step[];
  /** How many steps were left out to keep it short. */
  readonly omitted: number;
}

/** Seconds within which one thing is taken to follow from another. */
const SOON = 5;
/** How many findings away a cause or an effect is looked for. */
const REACH = 50;

const nameOf = (activity: string | null): string | null => activity && simpleName(activity);

/** Tells each finding in the light of those around it. */
class Narrator {
  private readonly report: LogReport;
  private readonly findings: readonly Finding[];
  private readonly readings = new Map<Finding, ChangeReading>();

  constructor(report: LogReport, findings: readonly Finding[]) {
    this.report = report;
    this.findings = findings;
    let values: ConfigValues = {};
    for (const change of findings.filter(isA('change'))) {
      this.readings.set(change, readChange(change.fact, values));
      values = change.fact.values ?? {};
    }
  }

  tell(at: number): Telling {
    const { fact } = this.findings[at];
    switch (fact.kind) {
      case 'change':
        return this.tellChange(at);
      case 'relaunch':
        return this.tellRelaunch(at, fact);
      case 'death':
        return this.tellDeath(at, fact);
      case 'thrown':
        return {
          ...tellThrown(fact, this.near(at, -1, 'relaunch')?.line),
          replay: this.replayOfBug(at, fact),
        };
      case 'turn':
        return this.tellTurn(at, fact.degrees);
      default:
        return this.tellAside(fact);
    }
  }

  private tellChange(at: number): Telling {
    const { headline, details, flags, values, matters } = this.readings.get(
      this.findings[at],
    ) as ChangeReading;
    if (!matters) return { tone: 'note', headline, details };
    if (this.near(at, 1, 'relaunch')) return { tone: 'change', headline, details };
    const hasEvents = this.findings[at].sources.includes('event');
    const unproven = hasEvents ? changeMessages.noRelaunch : changeMessages.mayRelaunch;
    const logged = this.near(at, 1, 'destroy-logged');
    const text = logged ? changeMessages.loggedDestroy(logged.line) : unproven;
    const guess = flags.length === 0 ? STAND_IN_ROTATION : actionsFor(flags, values);
    return {
      tone: 'change',
      headline,
      details,
      likely: { text, command: commands.events },
      replay: this.replay(guess),
    };
  }

  private tellTurn(at: number, degrees: number): Telling {
    const headline = changeMessages.turned(degrees);
    if (this.near(at, 1, 'change') ?? this.near(at, -1, 'change')) return { tone: 'note', headline };
    const likely = { text: changeMessages.mayRelaunch, command: commands.events };
    return { tone: 'change', headline, likely, replay: this.replay(ROTATE) };
  }

  private tellRelaunch(at: number, fact: Relaunch): Telling {
    const headline = activityMessages.relaunched(nameOf(fact.activity));
    const told = { tone: 'relaunch', headline, replay: this.replay(this.causeOf(at, fact), fact) } as const;
    const details = this.findings[at].sources[0] === 'leak' ? [activityMessages.earlier] : [];
    if (fact.local) return { ...told, details: [...details, activityMessages.local] };
    const flags = visibleFlags(fact.mask ?? 0);
    if (flags.length > 0)
      return { ...told, details: [...details, activityMessages.because(flags.join('|'))] };
    const change = details.length === 0 ? this.near(at, -1, 'change') : undefined;
    const text = change ? activityMessages.afterChange(change.line) : activityMessages.unknownCause;
    return { ...told, details, likely: { text, command: commands.everything } };
  }

  private tellDeath(at: number, fact: Death): Telling {
    const isOwnCrash = ({ fact: crash }: Finding<Thrown>): boolean =>
      crash.fatal === true && crash.pid !== null && crash.pid === fact.pid;
    const crash = this.findings
      .slice(Math.max(0, at - REACH), at)
      .filter(isA('thrown'))
      .findLast(isOwnCrash);
    const { action, ...told } = tellDeath(fact, crash?.line);
    if (!action) return told;
    const [pkg] = fact.process.split(':');
    const named = this.findings
      .slice(Math.max(0, at - REACH), at + REACH)
      .flatMap(({ fact: other }) => ('pkg' in other && other.pkg === pkg ? [other.activity] : []));
    return {
      ...told,
      replay: this.replay([['home'], [action], ['launch']], { activity: named[0] ?? null, pkg }),
    };
  }

  private tellAside(fact: Fact): Telling {
    const name = 'activity' in fact ? nameOf(fact.activity) : null;
    const note = (headline: Text, ...details: Text[]): Telling => ({ tone: 'note', headline, details });
    switch (fact.kind) {
      case 'frozen':
        return note(changeMessages.frozen(fact.duration));
      case 'finish':
        return note(activityMessages.finished(name), activityMessages.finishReason(fact.reason));
      case 'dropped':
        return note(activityMessages.dropped(name), activityMessages.noSavedState);
      case 'start':
        return {
          ...note(activityMessages.restarted(name)),
          likely: { text: activityMessages.restored, command: commands.everything },
        };
      default:
        return {
          ...note(crashMessages.binderFailed),
          likely: { text: crashMessages.tooLarge, command: commands.everything },
        };
    }
  }

  /** Where the log gives no cause that the simulator has, the replay rotates, or calls `recreate()`. */
  private causeOf(at: number, { local, mask }: Relaunch): readonly Action[] {
    if (local) return [['recreate']];
    const change = this.near(at, -1, 'change');
    const reading = change && this.readings.get(change);
    const flags = mask ? visibleFlags(mask) : (reading?.flags ?? []);
    if (flags.length === 0) return STAND_IN_ROTATION;
    const actions = actionsFor(flags, reading?.values ?? {});
    return actions.length > 0 ? actions : [['standIn'], ['recreate']];
  }

  private replayOfBug(at: number, fact: Thrown): Replay | undefined {
    const bug = fact.bug && BUG_REPLAYS[fact.bug];
    if (!fact.bug || !bug || (fact.bug === 'bad-token' && fact.subject)) return undefined;
    const relaunch = this.near(at, -1, 'relaunch');
    const cause = relaunch
      ? this.causeOf(this.findings.lastIndexOf(relaunch, at), relaunch.fact)
      : STAND_IN_ROTATION;
    const owner = /^(\w+Activity)[.$]/.exec(fact.frame ?? '')?.[1];
    const activity = fact.activity ?? relaunch?.fact.activity ?? owner ?? null;
    const replay = this.replay(bug.actions(cause), { activity, pkg: fact.pkg });
    return replay && { ...replay, bug: fact.bug, subject: fact.subject };
  }

  private replay(actions: readonly Action[], { activity, pkg }: Partial<Replay> = {}): Replay | undefined {
    if (actions.length === 0) return undefined;
    return { level: this.report.level, activity: activity ?? null, pkg: pkg ?? null, actions };
  }

  /** The closest finding of a kind, soon before or after. It does not look past another change. */
  near<K extends Fact['kind']>(
    at: number,
    step: 1 | -1,
    kind: K,
  ): Finding<Extract<Fact, { kind: K }>> | undefined {
    const isWanted = isA(kind);
    for (let other = at + step; Math.abs(other - at) <= REACH; other += step) {
      const finding = this.findings[other];
      if (!finding) return undefined;
      if (isWanted(finding)) return isNear(finding, this.findings[at], SOON) ? finding : undefined;
      if (finding.fact.kind === 'change') return undefined;
    }
    return undefined;
  }
}

/** A trace prints the exception above the frames of the relaunch in which it was thrown. */
function inOrderOfEvents(findings: readonly Finding[]): Finding[] {
  const ordered = [...findings];
  for (let at = 1; at < ordered.length; at++) {
    const [before, finding] = [ordered[at - 1], ordered[at]];
    const fromTrace = finding.fact.kind === 'relaunch' && /^(?:trace|leak)/.test(finding.sources[0]);
    if (fromTrace && before.fact.kind === 'thrown' && before.fact.occasion === 'relaunch') {
      ordered.splice(at - 1, 2, finding, before);
    }
  }
  return ordered;
}

/** Which findings a long story keeps first. */
function rankOf({ fact }: Finding): number {
  if (fact.kind === 'thrown') return fact.bug ? 0 : 1;
  if (fact.kind === 'relaunch' || fact.kind === 'change') return 2;
  return fact.kind === 'death' && !fact.reason?.startsWith('empty') ? 3 : 4;
}

function verdictOf(report: LogReport): Text {
  const { changes, relaunches, deaths, diagnoses } = summarize(report);
  const counts = [changes, relaunches, deaths, diagnoses].map(({ length }) => length);
  if (counts.some(Boolean)) return verdicts.tally(counts);
  const crashes = report.findings.filter(isA('thrown'));
  const unrelated = crashes.length > 0 && crashes.every(({ fact }) => isUnrelated(fact));
  return unrelated ? verdicts.unrelated : verdicts.nothingProven;
}

/** The story in order. Past `most` steps, it keeps the weightiest and, among equals, the latest. */
export function tellStory(report: LogReport, most = Number.POSITIVE_INFINITY): Story {
  const findings = inOrderOfEvents(report.findings);
  const narrator = new Narrator(report, findings);
  const isStep = (at: number): boolean => {
    const { kind } = findings[at].fact;
    return kind === 'binder-failed' ? !narrator.near(at, 1, 'thrown') : kind !== 'destroy-logged';
  };
  const all = [...findings.keys()].filter(isStep);
  const steps = all
    .sort((a, b) => rankOf(findings[a]) - rankOf(findings[b]) || b - a)
    .slice(0, most)
    .sort((a, b) => a - b)
    .map((at) => ({ ...narrator.tell(at), line: findings[at].line, excerpts: findings[at].excerpts }));
  return {
    verdict: verdictOf(report),
    advice: steps.length === 0 ? { text: verdicts.recordAgain, command: commands.everything } : null,
    steps,
    omitted: all.length - steps.length,
  };
}
