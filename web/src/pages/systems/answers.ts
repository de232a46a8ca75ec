import type { Rational, Solution } from 'seminum';
import { type Answer, type Context, fullText, plural, type Steps, type Value } from '../../kit';
import { toDouble } from './comparison';

const mostDirections = 6;
const longestInLine = 24;
const mostPlaces = 30;

export async function solutionAnswers(
  context: Context,
  solution: Solution<Value>,
  names: string[],
  steps: Steps | null,
): Promise<Answer[]> {
  const last = steps?.linesTruncated ? undefined : steps?.lines?.at(-1);
  if (solution.kind === 'none') {
    return [{ label: 'Solution', value: 'none', note: 'The equations contradict one another.' }];
  }
  const texts = (values: Value[]) => Promise.all(values.map((value) => fullText(value, context)));
  const parts = (await texts(solution.x)).map((text, index) => `${names[index]} = ${text}`);
  const value = parts.join(parts.some(({ length }) => length > longestInLine) ? ',\n' : ', ');
  const conclusion = last && !last.text.includes('...') ? last : undefined;
  if (solution.kind === 'unique') {
    return [{ label: 'The only solution', value, tex: conclusion?.latex ?? '', wide: true }];
  }
  const { nullspace } = solution;
  const directions = await Promise.all(
    nullspace.map(async (vector) => `(${(await texts(vector)).join(', ')})`),
  );
  const general = conclusion && {
    label: 'Every solution',
    value: conclusion.text,
    tex: conclusion.latex,
    note: `The ${nullspace.length === 1 ? 'parameter' : 'parameters'} may take any value.`,
    wide: true,
  };
  return [
    ...(general ? [general] : []),
    { label: 'One of many solutions', value },
    {
      label: nullspace.length === 1 ? 'Add any multiple of' : 'Add any multiples of',
      value: directions.join(nullspace.length > mostDirections ? '\n' : ' and '),
      note: `There ${nullspace.length === 1 ? 'is' : 'are'} ${plural(nullspace.length, 'direction')} in which $Ax$ does not change.`,
    },
  ];
}

/** Says so where two unknowns differ only in case, which is easily typed by accident. */
export function caseAnswers(names: string[]): Answer[] {
  if (new Set(names.map((name) => name.toLowerCase())).size === names.length) {
    return [];
  }
  const note = 'A capital and a small letter are different unknowns. If you meant one, write it one way.';
  return [{ label: `Read as ${plural(names.length, 'unknown')}`, value: names.join(', '), note, wide: true }];
}

/** As a decimal where that is exact and short. */
function decimalOrFraction(value: bigint | Rational): string | undefined {
  if (typeof value === 'bigint' || 10n ** BigInt(mostPlaces) % value.denominator !== 0n) {
    return undefined;
  }
  return value.toDecimal(mostPlaces).replace(/\.?0*$/, '');
}

/** `residuals` is A x - b for a candidate x that the person typed. */
export async function residualAnswers(
  context: Context,
  residuals: (bigint | Rational)[],
  isModular: boolean,
): Promise<Answer[]> {
  const texts = await Promise.all(
    residuals.map((value) => decimalOrFraction(value) ?? fullText(value, context)),
  );
  const isSolution = texts.every((text) => text === '0');
  const vector = {
    label: 'Residual $Ax - b$ of the candidate',
    value: `(${texts.join(', ')})`,
    tex: await context.latex(`[[${texts.join('], [')}]]`),
    note: isSolution
      ? 'It is zero, so the candidate is a solution.'
      : 'It is exact, and not zero: the candidate is no solution.',
  };
  if (isSolution || isModular) {
    return [vector];
  }
  const sizes = residuals.map((value) => Math.abs(toDouble(value)));
  const largest = texts[sizes.indexOf(Math.max(...sizes))] ?? '';
  return [vector, await context.typeset('Largest residual $\\max |r_i|$', largest.replace('-', ''))];
}
