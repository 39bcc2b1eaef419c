import type { Text } from '../../../core/common/text.ts';
import { predict } from './predict-strings.ts';

/** Compares a guess with the simulator's order, and tells no more than where they first part. */
export function judgeOrder(
  guess: readonly string[],
  answer: readonly string[],
): { right: boolean; text: Text } {
  const wrong = guess.findIndex((name, index) => name !== answer[index]);
  if (wrong >= 0) return { right: false, text: predict.wrongAt(wrong + 1, guess[wrong]) };
  if (guess.length < answer.length)
    return { right: false, text: predict.missing(answer.length - guess.length) };
  return { right: true, text: predict.right };
}
