import {
  type Answer,
  checkboxField,
  defineMode,
  js,
  type Picture,
  type Step,
  selectField,
  tableOf,
  textField,
} from '../../kit';
import { StateBits, type StateRow } from './StateBits';

const foretold = 5;
const mostDrawnStates = 12;
const mostDrawnBits = 128;
const mostBits = 2048;

const unsigned = { signed: '0' };
const msvc = { ...unsigned, a: '214013', c: '2531011', m: '2^32', shift: '16', bits: '15' };

/** `states` is empty where the outputs settle nothing. */
function bitsPicture(
  outputs: bigint[],
  states: bigint[],
  trials: readonly bigint[],
  window: { stateBits: number; shift: number; bits: number },
): Picture {
  const tried = ({ line, row }: Step) => (line?.kind === 'trial' ? (trials[row] ?? null) : null);
  const rowsAt = (step: Step): StateRow[] =>
    outputs.slice(0, mostDrawnStates).map((output, index) => ({
      label: `x(${index + 1})`,
      output: step.finished || index < step.rowsShown('windows') ? output : null,
      state:
        step.finished || step.line?.kind === 'conclude'
          ? (states[index] ?? null)
          : index === 0
            ? tried(step)
            : null,
      current: step.line?.kind === 'window' ? index === step.row : index === 0 && tried(step) !== null,
    }));
  return {
    title: 'Bits given and bits found',
    caption:
      'A tall bar is a 1 and a short one a 0. The outputs are in the box; the bits outside it are worked out.',
    draw: ({ step }) => <StateBits rows={rowsAt(step)} {...window} />,
  };
}

export const truncated = defineMode('truncated', 'Predict from some bits', {
  idea: `Real generators give only some bits of their state: Java’s gives 32 of 48, and Microsoft’s C library 15 of 32.
    If few bits are hidden, try them all against the next outputs. If many are, note that the runs $(x_1, x_2, \\ldots)$
    of all seeds form a shifted lattice, and that the outputs put a small box around the true one. A reduced basis finds
    every lattice point in that box.`,
  cost: `The search takes $2^h$ trials for $h$ hidden bits. The lattice has a dimension for each output, and needs a few
    more bits in all than the state has: nine or ten bytes give away a state of 64 bits at once.`,
  pseudocode: [
    ['put each output in its place in the state', 'window'],
    ['if many bits are hidden, reduce the lattice of runs', 'basis'],
    ['run each candidate for $x_1$ against the outputs', 'trial'],
    ['go on from the one that fits', 'conclude'],
  ],
  fields: {
    outputs: textField('Outputs in a row', '-1170105035, 234785527', {
      size: 'full',
      hint: 'With commas or spaces between them.',
    }),
    a: textField('Multiplier $a$', '25214903917'),
    c: textField('Increment $c$', '11'),
    m: textField('Modulus $m$', '2^48', { size: 'short' }),
    shift: textField('Lowest bit given', '16', { size: 'short' }),
    bits: textField('Bits given', '32', { size: 'short' }),
    method: selectField('Method', 'auto', { auto: 'The quicker', search: 'Search', lattice: 'Lattice' }),
    signed: checkboxField('Signed outputs', true),
  },
  examples: [
    { label: 'Java’s nextInt()', values: {} },
    { label: 'Microsoft’s rand()', values: { ...msvc, outputs: '41, 18467, 6334' } },
    {
      label: 'Small enough to follow',
      values: { ...unsigned, outputs: '0, 6, 6, 1', a: '21', c: '7', m: '64', shift: '3', bits: '3' },
    },
    {
      label: 'Java’s nextInt(256)',
      values: { ...unsigned, outputs: '158, 50, 217, 45, 202, 50, 135, 156', shift: '40', bits: '8' },
    },
    {
      label: '8 bits of 64',
      values: {
        ...unsigned,
        outputs: '12, 30, 203, 55, 188, 75, 19, 174, 160, 184',
        a: '6364136223846793005',
        c: '1442695040888963407',
        m: '2^64',
        shift: '56',
        bits: '8',
      },
    },
    { label: 'Too few to tell', values: { ...msvc, outputs: '41, 18467' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const outputs = await context.integers('outputs');
    const multiplier = await context.integer('a');
    const increment = await context.integer('c');
    const modulus = await context.integer('m', { min: 2 });
    const stateBits = (modulus - 1n).toString(2).length;
    if (stateBits > mostBits) {
      throw context.problem('m', `This page takes a modulus of up to ${mostBits} bits.`);
    }
    const shift = await context.count('shift', 0, stateBits - 1);
    const bits = await context.count('bits', 1, mostBits);
    const isSigned = context.checked('signed');
    const algorithm = context.values.method as 'auto' | 'search' | 'lattice';
    const kind = { multiplier, increment, modulus, shift, bits };

    const steps = await context.blame(
      'outputs',
      pool.explain.lcg.fromOutputs(kind, outputs, { ...job, algorithm }),
    );
    const printed = isSigned
      ? js`BigInt.asIntN(${bits}, generator.nextOutput())`
      : js`generator.nextOutput()`;
    const code = js`
      import { lcg } from 'seminum';

      const generator = lcg.fromOutputs(${kind}, ${outputs}${algorithm === 'auto' ? js`` : js`, ${{ algorithm }}`});
      console.log(generator && ${printed});
    `;
    // A state fits if it matched every output.
    const trials = tableOf(steps, 'trials')?.rows;
    const first = trials?.find(([, matched]) => matched === outputs.length)?.[0] as bigint | undefined;
    const pictures = (states: bigint[]) => [
      stateBits <= mostDrawnBits &&
        outputs.length > 0 &&
        bitsPicture(outputs, states, trials?.map(([state]) => state as bigint) ?? [], {
          stateBits,
          shift,
          bits,
        }),
    ];
    if (steps.result === null) {
      const note =
        first === undefined && !steps.truncated
          ? 'No state of this generator gives these outputs. Check them, and that none is left out.'
          : 'Several states give these outputs and go on differently. Add more outputs.';
      return {
        answers: [{ label: 'The next output', value: 'not settled', note }],
        steps,
        pictures: pictures([]),
        code,
      };
    }

    const coming = await pool.lcg(kind, steps.result).takeOutputs(foretold, job);
    const [next = 0n, ...later] = coming.map((output) => (isSigned ? BigInt.asIntN(bits, output) : output));
    const answers: Answer[] = [
      { label: 'The next output', value: next },
      { label: 'And then', value: later.join(', ') },
      { label: 'A state that gives the last output', value: steps.result },
    ];
    const states =
      first === undefined ? [] : [first, ...(await pool.lcg(kind, first).take(mostDrawnStates, job))];
    return { answers, steps, pictures: pictures(states), code };
  },
});
