import type { FactorOptions, PartialFactorization, PrimePower, SeminumError } from 'seminum';
import {
  type Answer,
  type Context,
  defineMode,
  errorCode,
  fullText,
  js,
  type Steps,
  selectField,
  textField,
} from '../../kit';
import { type Method, methods, pseudocodes } from './methods';
import { sizesPicture, treePicture } from './pictures';

/** Steps come from one worker. Past this time, all the workers start over without them. */
const stepsTimeoutMs = 2500;

/** Up to here, a person would divide by one prime after another. */
const largestByTrial = 1_000_000n;

type Effort = NonNullable<FactorOptions['effort']>;

interface Found extends PartialFactorization {
  steps: Steps | null;
}

const productText = (factors: readonly PrimePower[]) =>
  factors.map(({ prime, exponent }) => (exponent === 1 ? `${prime}` : `${prime}^${exponent}`)).join(' × ');

/** What a factorization that stopped had found. Any other error is thrown on. */
function partialOf(error: unknown): Found {
  const { partial } = error as SeminumError;
  if (partial === undefined) {
    throw error;
  }
  return { ...partial, steps: null };
}

async function findFactors(
  n: bigint,
  effort: Effort,
  algorithm: Method,
  { pool, job, blame }: Context,
  show: (found: Found) => Promise<void>,
): Promise<Found> {
  if (algorithm !== 'auto') {
    const steps = await blame('method', pool.explain.factor(n, { ...job, algorithm }));
    return { factors: steps.result, cofactor: 1n, steps };
  }
  try {
    const steps = await pool.explain.factor(n, { ...job, timeoutMs: stepsTimeoutMs });
    return { factors: steps.result, cofactor: 1n, steps };
  } catch (error) {
    // The other cause of a refusal is a number too long for steps.
    if (errorCode(error) !== 'LIMIT_EXCEEDED') {
      await show(partialOf(error));
    }
  }
  return pool
    .factor(n, { ...job, effort })
    .then((factors) => ({ factors, cofactor: 1n, steps: null }), partialOf);
}

const outOfReach = (context: Context) =>
  `It is too long for the sieve, and the other methods found no factor of it.${
    context.values.effort === 'deep' ? '' : ' The deep effort searches further.'
  }`;

async function answersOf(
  { factors, cofactor }: Found,
  context: Context,
  isFinal: boolean,
): Promise<Answer[]> {
  const tex = await context.latex(productText(factors).replaceAll('×', '*'));
  if (cofactor === 1n) {
    const isPrime = factors.length === 1 && factors[0]?.exponent === 1;
    const note =
      factors.length === 0 ? '1 is the product of no primes.' : isPrime ? 'It is prime.' : undefined;
    return [
      { label: 'Factors of $|n|$', value: productText(factors) || '1', tex, note },
      { label: 'Distinct primes', value: factors.length },
    ];
  }
  return [
    { label: 'Factors found', value: productText(factors) || 'none', tex },
    {
      label: isFinal ? 'Out of reach' : 'Still to split',
      value: await fullText(cofactor, context),
      note: isFinal ? outOfReach(context) : undefined,
    },
  ];
}

export const factor = defineMode('factor', 'Factor a number', {
  idea: `A number $b^k \\pm 1$ first splits as the polynomial $x^k \\pm 1$ does. Small primes fall to trial division. Pollard’s
    rho, the $p - 1$ and $p + 1$ methods and elliptic curves then find a factor in a
    time that depends on its own size, however long $n$ is. When two large primes are left, the quadratic sieve collects
    squares that are products of small primes modulo $n$, combines them into $x^2 = y^2$, and takes $\\gcd(x - y, n)$.`,
  cost: `Rho needs about $\\sqrt p$ steps for a factor $p$. The sieve takes about $e^{\\sqrt{\\ln n \\ln \\ln n}}$: ten
    more digits, ten times the time. The normal effort finds factors of 20 digits and sieves up to 81. The deep one goes
    on to 35 and 100, which can take hours. Long work is shared among this device’s cores.`,
  pseudocode: pseudocodes.auto,
  fields: {
    n: textField('$n$', '12 * (2^32 + 1)', { size: 'long' }),
    method: selectField('Method', 'auto', methods),
    effort: selectField('Effort', 'normal', { normal: 'Normal', deep: 'Deep' }),
  },
  examples: [
    { label: 'Two methods', values: {} },
    { label: '360', values: { n: '360' } },
    { label: 'Two squares', values: { n: '5959', method: 'fermat' } },
    { label: 'Rho by hand', values: { n: '8051', method: 'rho' } },
    { label: 'Cole’s 2⁶⁷ − 1', values: { n: '2^67 - 1' } },
    { label: 'Fermat’s 2¹²⁸ + 1', values: { n: '2^128 + 1' } },
    { label: 'Algebraic: 2⁹⁰ + 1', values: { n: '2^90 + 1' } },
    { label: '2²⁵⁶ + 1', values: { n: '2^256 + 1' }, slow: true },
    { label: 'The sieve at 71 digits', values: { n: '(10^71 - 1) / 9' }, slow: true },
  ],

  async compute(context) {
    const n = await context.integer('n');
    if (n === 0n) {
      throw context.problem('n', 'Every prime divides 0, so it has no factorization.');
    }
    const effort = context.values.effort === 'deep' ? 'deep' : 'normal';
    const code =
      effort === 'deep'
        ? js`
      import { factor } from 'seminum';

      console.log(factor(${n}, { effort: 'deep' }));
    `
        : js`
      import { factor } from 'seminum';

      console.log(factor(${n}, { timeoutMs: 600_000 }));
    `;
    const isSmall = -largestByTrial <= n && n <= largestByTrial;
    const method = context.values.method === 'auto' && isSmall ? 'trial' : (context.values.method as Method);
    const found = await findFactors(n, effort, method, context, async (early) =>
      context.show({ answers: await answersOf(early, context, false), code }),
    );
    return {
      answers: await answersOf(found, context, true),
      steps: found.steps,
      pseudocode: pseudocodes[method],
      pictures: [found.steps && treePicture(found.steps), sizesPicture(found.factors)],
      code,
    };
  },
});
