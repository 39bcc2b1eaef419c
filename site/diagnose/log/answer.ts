import type { Language, Text } from '../../../core/common/text.ts';
import type { ReplayScenario } from '../../../core/diagnose/log/replay-text.ts';
import type { Step } from '../../../core/diagnose/log/step.ts';
import type { Story } from '../../../core/diagnose/log/story.ts';

export interface Question {
  readonly log: Blob;
  readonly lang: Language;
}

export interface ShownStep extends Step {
  readonly scenario?: ReplayScenario;
}

export interface ShownStory extends Story {
  readonly steps: readonly ShownStep[];
}

export type Answer = { readonly story: ShownStory } | { readonly fault: Text };

/** A new question abandons the one before, whose promise may then never settle. */
export type Ask = (question: Question) => Promise<Answer>;
