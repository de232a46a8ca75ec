import { type Context, defineMode, js, textField, unlessTooLarge } from '../../kit';
import { residuesPicture, workersPicture } from './pictures';
import { pseudocodes } from './pseudocode';

const mostDigitsInAll = 1e7;
/** The steps take the residues a second time, on one worker. */
const mostDigitsExplained = 250_000;

/** Entries spelled by the outputs of a generator, so that a link gives everyone the same matrix. */
async function randomMatrix(
  { pool, job }: Context,
  size: number,
  digits: number,
  seed: bigint,
  outputs: number,
): Promise<string[][]> {
  const generator = pool.lcg('mmix', seed);
  const rows: string[][] = [];
  while (rows.length < size) {
    const states = await generator.take(size * outputs, job);
    rows.push(
      Array.from({ length: size }, (_, at) =>
        states
          .slice(at * outputs, (at + 1) * outputs)
          .join('')
          .slice(0, digits),
      ),
    );
  }
  return rows;
}

export const workersMode = defineMode('workers', 'Across the workers', {
  idea: `The residues of a determinant do not depend on each other, so each worker takes its own ranges of primes. They share
    nothing while they work. At the end the Chinese remainder theorem joins their residues into the exact answer.`,
  cost: `For $n$ rows of $d$ digits the determinant has about $nd$ digits and needs about $nd/7$ primes. With $k$ cores each
    takes about one $k$th of them.`,
  pseudocode: pseudocodes.crt,
  fields: {
    n: textField('Rows $n$', '10', { size: 'short' }),
    digits: textField('Digits $d$ of an entry', '1000', { size: 'short' }),
    seed: textField('Seed', '1', { size: 'short' }),
  },
  examples: [
    { label: '10 × 10 of 1,000 digits', values: {} },
    { label: 'Small enough to read', values: { n: '5', digits: '10' } },
    { label: '100 × 100 of 1,000 digits', values: { n: '100' }, slow: true },
  ],

  async compute(context) {
    const { pool, job } = context;
    const size = await context.count('n', 1, 300);
    const digits = await context.count(
      'digits',
      1,
      Math.min(10_000, Math.floor(mostDigitsInAll / size ** 2)),
    );
    const seed = await context.integer('seed', { min: 1, max: 10 ** 15 });
    const outputs = Math.ceil(digits / 16);
    context.progress('Drawing the entries');
    const A = await randomMatrix(context, size, digits, seed, outputs);
    const code = js`
      import { lcg, matrix } from 'seminum';

      const generator = lcg('mmix', ${seed});
      const entry = () => generator.take(${outputs}).join('').slice(0, ${digits});
      const A = Array.from({ length: ${size} }, () => Array.from({ length: ${size} }, entry));
      // To share it between workers: await createPool().matrix.det(A), from 'seminum/worker'.
      console.log(matrix.det(A));
    `;
    let shares: readonly number[] = [];
    const value = await pool.matrix.det(A, {
      signal: job.signal,
      algorithm: 'crt',
      onProgress: (progress) => {
        context.progress('Taking residues', progress.fraction);
        shares = progress.shares ?? shares;
        if (size * size * digits > mostDigitsExplained) {
          context.show({ answers: [], pictures: [workersPicture(shares)], code });
        }
      },
    });
    const steps =
      size * size * digits > mostDigitsExplained
        ? null
        : await unlessTooLarge(pool.explain.matrix.det(A, { ...job, algorithm: 'crt' }));
    return {
      answers: [
        { label: '$\\det A$', value },
        { label: 'Workers', value: shares.length },
        ...(steps ? [{ label: 'Primes', value: steps.counts.primes ?? 0 }] : []),
      ],
      steps,
      pictures: [steps && residuesPicture(steps, '', shares.length), workersPicture(shares)],
      code,
    };
  },
});
