import type { Text } from '../../common/text.ts';
import { BUG_TEXTS, NULL_TOKEN } from './bug-messages.ts';
import type { Thrown } from './findings.ts';
import { clinicUrl } from './known-bugs.ts';
import { commands, simpleName, type Telling } from './step.ts';
import { crashMessages as messages, OCCASION_MESSAGES } from './story-messages.ts';

export const UNSET_CASE = 'clinic/#singleton-unset';

function whereabouts({ activity, frame }: Thrown): Text[] {
  return [...(activity ? [messages.activity(activity)] : []), ...(frame ? [messages.frame(frame)] : [])];
}

/** Nothing in the trace ties it to state or to a configuration change. */
export function isUnrelated({ bug, occasion, unset, exception }: Thrown): boolean {
  if (bug !== null || exception === null) return false;
  return occasion === null || occasion === 'intent' || (occasion === 'launch' && !unset);
}

/** `relaunchLine` is that of a relaunch just before it. */
export function tellThrown(thrown: Thrown, relaunchLine: number | undefined): Telling {
  const { bug, subject, exception, occasion, fatal, guessed, unset, pkg } = thrown;
  if (bug) {
    const nullToken = bug === 'bad-token' && subject !== null;
    const { name, why, cure } = nullToken ? NULL_TOKEN : BUG_TEXTS[bug];
    const details = [
      why,
      ...(subject && !nullToken ? [messages.subject(subject)] : []),
      ...whereabouts(thrown),
    ];
    const likely = guessed ? { text: messages.guessed, command: commands.everything } : undefined;
    return { tone: 'bug', headline: name, details, likely, cure, url: clinicUrl(bug) };
  }
  const crash = {
    tone: 'crash',
    headline: messages.crashed(exception && simpleName(exception), !!fatal),
  } as const;
  if (occasion === 'launch' && unset) {
    const likely = { text: messages.afterDeath, command: commands.kill(pkg) };
    return { ...crash, details: whereabouts(thrown), likely, url: UNSET_CASE };
  }
  if (exception === null) return crash;
  if (occasion === null && relaunchLine) {
    const likely = { text: messages.afterRelaunch(relaunchLine), command: commands.everything };
    return { ...crash, details: whereabouts(thrown), likely };
  }
  const meaning =
    occasion === null || occasion === 'launch' ? messages.unrelated : OCCASION_MESSAGES[occasion];
  const likely =
    occasion === 'binder' ? { text: messages.tooLarge, command: commands.everything } : undefined;
  return { ...crash, details: [meaning, ...whereabouts(thrown)], likely };
}
