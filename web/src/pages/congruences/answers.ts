import type { Congruence } from 'seminum';
import type { Answer } from '../../kit';

/** A class of solutions, or the reason why there is none. */
export function congruenceAnswers(solutions: Congruence | null, reason: string): Answer[] {
  if (!solutions) {
    return [{ label: '$x$', value: 'none', note: reason }];
  }
  return [
    { label: '$x$', value: solutions.value },
    { label: 'Plus any multiple of', value: solutions.modulus },
  ];
}
