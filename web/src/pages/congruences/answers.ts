import type { Congruence } from 'seminum';
import { type Answer, type Context, fullText, isHuge } from '../../kit';

/** `x ≡ 45, 95 (mod 100)`, or '' if that is too long to typeset. */
export async function residuesTex(context: Context, listed: string, modulus: bigint): Promise<string> {
  return isHuge(modulus) ? '' : context.latex(`x = ${listed.replace('…', '...')} (mod ${modulus})`);
}

/** A class of solutions, or the reason why there is none. */
export async function congruenceAnswers(
  context: Context,
  solutions: Congruence | null,
  reason: string,
): Promise<Answer[]> {
  if (!solutions) {
    return [{ label: '$x$', value: 'none', note: reason }];
  }
  const { value, modulus } = solutions;
  const tex = isHuge(value) ? '' : await residuesTex(context, await fullText(value, context), modulus);
  return [
    { label: 'Solution', value, tex: tex || undefined },
    { label: 'Plus any multiple of', value: modulus },
  ];
}

/** The lines of Euclid's algorithm and of Bézout's identity, which light a line of pseudocode together. */
export const divisionKinds = ['reduce', 'divide', 'gcd'];
export const bezoutKinds = ['solve', 'substitute', 'bezout'];
