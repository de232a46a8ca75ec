import {
  type Answer,
  brief,
  defineMode,
  grouped,
  js,
  log10,
  type Result,
  selectField,
  textField,
} from '../../kit';
import { findPeriod, periodAnswers, spectralPicture } from './analysis';
import { cyclesPicture, latticePictures } from './pictures';
import { pseudocodes, workingOf, workings } from './working';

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
  pseudocode: pseudocodes.values,
  fields: {
    a: textField('Multiplier $a$', '16807'),
    c: textField('Increment $c$', '0', { size: 'short' }),
    m: textField('Modulus $m$', '2147483647'),
    seed: textField('Seed $x_0$', '1', { size: 'short' }),
    count: textField('Values', '10', { size: 'short' }),
    jump: textField('Jump to $n$', '10000', { size: 'short' }),
    working: selectField('Steps of', 'values', workings),
  },
  examples: [
    { label: 'minstd_rand0', values: {} },
    { label: 'RANDU’s planes', values: { a: '65539', m: '2^31' } },
    { label: 'Short cycles', values: { a: '5', m: '13' } },
    { label: 'A full period', values: { a: '5', c: '3', m: '16', seed: '0', count: '16' } },
    { label: 'Hull and Dobell', values: { a: '5', c: '3', m: '16', seed: '0', working: 'full' } },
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
    const followsSteps = context.values.working === 'values';
    const result: Result = {
      answers,
      pictures: [
        cycles && cyclesPicture(cycles, listed, followsSteps),
        ...latticePictures(states, modulus, followsSteps),
      ],
      code: js`
        import { lcg, spectralTest } from 'seminum';

        const parameters = ${parameters};
        console.log(lcg(parameters).take(${count}));
        ${jump === undefined ? js`` : js`console.log(lcg(parameters).skip(${jump}).state);`}
        console.log(lcg(parameters).period(), lcg(parameters).fullPeriodVerdict().reason);
        console.log(spectralTest(parameters.multiplier, parameters.modulus));
      `,
    };
    if (context.isPreview) {
      return result;
    }
    // The rest can be slow, above all the period, which needs factoring.
    if (context.values.working !== 'values') {
      context.show(result);
    }
    const worked = { ...result, ...(await workingOf(context, parameters, count, jump)) };
    context.show(worked);
    const period = await findPeriod(context, parameters);
    const spectral = await spectralPicture(context, parameters, period);
    const pictures = result.pictures ?? [];
    return {
      ...worked,
      pictures: context.values.working === 'spectral' ? [spectral, ...pictures] : [...pictures, spectral],
      answers: [...answers, ...periodAnswers(parameters, period)],
    };
  },
});
