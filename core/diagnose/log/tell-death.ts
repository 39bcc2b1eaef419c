import type { Text } from '../../common/text.ts';
import type { Death } from './findings.ts';
import { commands, type Telling } from './step.ts';
import { deathMessages as messages } from './story-messages.ts';

/** What a kill's reason means for the app's state, and the action that replays it. */
const REASONS: readonly (readonly [RegExp, Text, string?])[] = [
  [/^remove task/, messages.closed, 'removeFromRecents'],
  [/^(?:force[ -]?)?stop /, messages.stopped, 'forceStop'],
  [/^permissions? .*(?:revoked|changed)/, messages.permission, 'killProcess'],
  [/^empty/, messages.empty],
  [/^lowmemorykiller/, messages.lowMemory, 'killProcess'],
  [
    /^(?:cached|hidden|kill (?:all )?background|too many (?:cached|background))/,
    messages.reclaimed,
    'killProcess',
  ],
];

const BACKGROUND = /^(?:cch|prev|svc|home|bkup|hvy)/;

export interface DeathTelling extends Telling {
  /** The method of `Device` that ends a process in the same way. */
  readonly action?: string;
}

/** `crashLine` is that of a crash of the same process. */
export function tellDeath({ process, reason, state }: Death, crashLine: number | undefined): DeathTelling {
  const headline = reason ? messages.killed(process, reason) : messages.died(process);
  if (crashLine) return { tone: 'death', headline, details: [messages.crashed(crashLine)] };
  if (reason) {
    const [, meaning, action] = REASONS.find(([pattern]) => pattern.test(reason)) ?? [];
    return {
      tone: meaning === messages.empty || state?.endsWith('CEM') ? 'note' : 'death',
      headline,
      details: meaning && [meaning],
      action,
    };
  }
  const command = commands.exitInfo(process);
  if (!state) {
    return {
      tone: 'death',
      headline,
      likely: { text: messages.unknownCause, command },
      action: 'killProcess',
    };
  }
  const background = BACKGROUND.test(state);
  return {
    tone: state.endsWith('CEM') ? 'note' : 'death',
    headline,
    details: [messages.was(state, background)],
    likely: { text: background ? messages.forMemory : messages.byItself, command },
    action: background ? 'killProcess' : undefined,
  };
}
