import { type Answer, brief, defineMode, grouped, js, log10, type Result, textField } from '../../kit';
import { periodAnswers, spectralPicture } from './analysis';
import { cyclesPicture, latticePictures } from './pictures';

const largestDrawnModulus = 256n;
const mostModulusDigits = 2000;
const plottedValues = 3000;
const mostListedDigits = 200_000;

export const generate = defineMode('generate', 'Generate', {
  idea: `Multiply, add, and keep the remainder: $x_{n+1} = (a x_n + c) \\bmod m$. There are only $m$ states, so the sequence
    ends in a cycle, and a good choice of $a$ and $c$ makes that cycle as long as it can be. A long period is not enough,
    though: successive values lie on a lattice, and a poor multiplier leaves wide gaps in it. Every such generator is
    predictable, so none is fit for secrets.`,
  cost: `One multiplication and one division a value. Two steps together are again a step of the same form, so doubling
    jumps $n$ places in $O(\\log n)$ operations. The period comes from algebra rather than walking, at the price of
    factoring $m$, and $p - 1$ for its primes $p$.`,
  fields: {
    a: textField('Multiplier $a$', '16807'),
    c: textField('Increment $c$', '0', { size: 'short' }),
    m: textField('Modulus $m$', '2147483647'),
    seed: textField('Seed $x_0$', '1', { size: 'short' }),
    count: textField('Values', '10', { size: 'short' }),
    jump: textField('Jump to $n$', '10000', { size: 'short' }),
  },
  examples: [
    { label: 'minstd_rand0', values: {} },
    { label: 'RANDU’s planes', values: { a: '65539', m: '2^31' } },
    { label: 'Short cycles', values: { a: '5', m: '13' } },
    { label: 'A full period', values: { a: '5', c: '3', m: '16', seed: '0', count: '16' } },
    { label: 'A tail', values: { a: '2', m: '24' } },
    { label: 'minstd_rand', values: { a: '48271' } },
    { label: 'ANSI C', values: { a: '1103515245', c: '12345', m: '2^31' } },
    { label: 'Numerical Recipes', values: { a: '1664525', c: '1013904223', m: '2^32' } },
    { label: 'Microsoft C', values: { a: '214013', c: '2531011', m: '2^32' } },
    { label: 'drand48 and Java', values: { a: '25214903917', c: '11', m: '2^48' } },
    {
      label: 'MMIX',
      values: { a: '6364136223846793005', c: '1442695040888963407', m: '2^64', jump: '10^30' },
    },
  ],

  async compute(context) {
    const { pool, job } = context;
    const multiplier = await context.integer('a');
    const increment = await context.integer('c');
    const modulus = await context.integer('m', { min: 1 });
    if (log10(modulus) > mostModulusDigits) {
      throw context.problem('m', `This page takes a modulus of up to ${grouped(mostModulusDigits)} digits.`);
    }
    const seed = await context.integer('seed');
    const count = await context.count(
      'count',
      1,
      Math.min(plottedValues, Math.floor(mostListedDigits / log10(modulus))),
    );
    const jump = await context.optionalInteger('jump');
    const parameters = { multiplier, increment, modulus, seed };

    const generator = pool.lcg(parameters);
    const states = [await generator.state, ...(await generator.take(plottedValues, job))];
    const listed = states.slice(0, count + 1);
    const answers: Answer[] = [
      { label: 'The sequence from $x_1$', value: listed.slice(1).join(', '), wide: true },
    ];
    if (jump !== undefined) {
      const jumped = await context.blame(
        'jump',
        pool
          .lcg(parameters)
          .skip(jump, job)
          .then((moved) => moved.state),
      );
      answers.push({ label: `$x_n$ for n = ${brief(jump, 13)}`, value: jumped });
    }
    const cycles = modulus <= largestDrawnModulus ? await pool.lcg(parameters).cycles(job) : undefined;
    const result: Result = {
      answers,
      steps: {
        tables: [
          {
            title: 'x(n) = (a x(n-1) + c) mod m',
            columns: ['n', 'x(n-1)', 'x(n)'],
            rows: listed.map((state, n) => [n, listed[n - 1] ?? '', state]),
          },
        ],
      },
      pictures: [cycles && cyclesPicture(cycles, listed), ...latticePictures(states, modulus)],
      code: js`
        import { lcg, spectralTest } from 'seminum';

        const parameters = ${parameters};
        console.log(lcg(parameters).take(${count}));
        ${jump === undefined ? js`` : js`console.log(lcg(parameters).skip(${jump}).state);`}
        console.log(lcg(parameters).period(), lcg(parameters).fullPeriodVerdict().reason);
        console.log(spectralTest(parameters.multiplier, parameters.modulus));
      `,
    };
    // The rest can be slow, above all the period, which needs factoring.
    context.show(result);
    const pictures = [...(result.pictures ?? []), await spectralPicture(context, parameters)];
    context.show({ ...result, pictures });
    return { ...result, pictures, answers: [...answers, ...(await periodAnswers(context, parameters))] };
  },
});
