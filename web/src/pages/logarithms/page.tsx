import type { DiscreteLogOptions } from 'seminum';
import { type Context, definePage, js, selectField, textField } from '../../kit';
import { digitDials, giantSteps, relationMatrix, rhoWalk, scatter } from './pictures';
import { pseudocodeOf } from './pseudocode';

type Algorithm = NonNullable<DiscreteLogOptions['algorithm']>;

const methods: Record<Algorithm, string> = {
  auto: 'Automatic',
  'baby-giant': 'Baby-step giant-step',
  rho: 'Pollard’s rho',
  'pohlig-hellman': 'Pohlig-Hellman',
  'index-calculus': 'Index calculus',
};

const largestPlotted = 2000n;

/** The powers from the exponent 0 to m - 1, which are the states of a generator with no increment. */
async function allPowers({ pool, job }: Context, base: bigint, m: bigint): Promise<bigint[]> {
  const generator = pool.lcg({ multiplier: base, modulus: m, seed: 1 });
  return [1n, ...(await generator.take(Number(m) - 1, job))];
}

export default definePage({
  idea: `A power $g^x \\bmod m$ is quick to find, and $x$ is hard to get back from it. Baby-step giant-step writes $x = ni + j$,
    lists the powers $g^j$, and divides $a$ by $g^n$ until it meets the list. Pollard’s rho needs no list: it walks through
    products $g^u a^v$ until one comes twice.

    Pohlig and Hellman split the problem into one for each prime of the order of $g$, so only the largest prime matters. Index
    calculus uses that residues are also integers: powers made of small primes give linear equations for the logarithms of
    those primes, and the rest follow.`,
  cost: `If $q$ is the largest prime of the order, giant steps and rho take about $\\sqrt{q}$ multiplications. Index calculus modulo a
    prime $p$ takes about $e^{\\sqrt{\\ln p \\ln \\ln p}}$, and here reaches 33 digits. Diffie-Hellman key exchange rests on primes of
    600 digits and more being out of its reach.`,
  fields: {
    g: textField('Base $g$', '2'),
    a: textField('Target $a$', '55'),
    m: textField('Modulus $m$', '101'),
    method: selectField('Method', 'auto', methods),
  },
  examples: [
    { label: 'Baby steps and giant steps', values: {} },
    { label: 'Listing the powers', values: { g: '3', a: '13', m: '17' } },
    { label: 'The letter ρ', values: { g: '4', a: '90', m: '467', method: 'rho' } },
    { label: 'Digit by digit', values: { g: '2', a: '777', m: '1621', method: 'pohlig-hellman' } },
    { label: 'Index calculus by hand', values: { g: '2', a: '101', m: '419', method: 'index-calculus' } },
    { label: 'No solution', values: { g: '2', a: '3', m: '7' } },
    { label: 'Which power of 2 ends in 123456?', values: { a: '123456', m: '10^6' } },
    { label: 'A weak prime of 39 digits', values: { g: '43', a: '10^30', m: '2^127 - 1' } },
    { label: 'A safe prime of 25 digits', values: { a: '10^20', m: '1191341073986076433198139' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const g = await context.integer('g');
    const a = await context.integer('a');
    const m = await context.integer('m', { min: 1 });
    const algorithm = context.values.method as Algorithm;
    const steps = await context.blame('m', pool.explain.discreteLog(a, g, m, { ...job, algorithm }));
    const { result: x, tables } = steps;
    const isPlotted = m > 1n && m <= largestPlotted;
    return {
      answers: [
        x === null
          ? {
              label: 'Least $x$ with $g^x \\equiv a$',
              value: 'none',
              note: 'No power of $g$ is $a$ modulo $m$.',
            }
          : { label: 'Least $x$ with $g^x \\equiv a$', value: x },
      ],
      steps,
      pseudocode: pseudocodeOf(steps),
      pictures: [
        relationMatrix(tables),
        rhoWalk(tables),
        digitDials(tables),
        giantSteps(tables),
        isPlotted && scatter(tables, await allPowers(context, g, m), await pool.mod(a, m, job), x),
      ],
      code: js`
        import { discreteLog } from 'seminum';

        console.log(discreteLog(${a}, ${g}, ${m}${algorithm === 'auto' ? js`` : js`, ${{ algorithm }}`}));
      `,
    };
  },
});
