import type { CutOvers } from 'seminum';
import { type Answer, type Code, definePage, grouped, js, selectField } from '../../kit';
import { Race } from '../../race/Race';
import type { Mark } from '../../race/TimingChart';

interface Job {
  label: string;
  unit: string;
  ours: string;
  plain: string;
  marks(cutOvers: CutOvers): Mark[];
  name: Code;
  inputs: Code;
  call: Code;
}

const jobs = {
  multiply: {
    label: 'Multiply integers',
    unit: 'bits',
    ours: 'schoolbook, Karatsuba, FFT',
    plain: 'a * b',
    marks: ({ multiply }) => [
      { size: multiply.karatsuba, label: 'Karatsuba' },
      { size: multiply.fft, label: 'FFT' },
    ],
    name: js`multiply`,
    inputs: js`[3n ** 300_000n, 5n ** 200_000n]`,
    call: js`multiply(a, b)`,
  },
  gcd: {
    label: 'Greatest common divisor',
    unit: 'bits',
    ours: 'Lehmer, half-gcd',
    plain: 'Euclid’s loop',
    marks: ({ gcd }) => [{ size: gcd.halfGcd, label: 'half-gcd' }],
    name: js`gcd`,
    inputs: js`[3n ** 30_000n, 5n ** 20_000n + 1n]`,
    call: js`gcd(a, b)`,
  },
  modpow: {
    label: 'Power modulo m',
    unit: 'bits',
    ours: 'Montgomery with windows',
    plain: 'square and multiply',
    marks: () => [],
    name: js`modPow`,
    inputs: js`[3n ** 1200n, 5n ** 880n]`,
    call: js`modPow(2n, a, b)`,
  },
  polymul: {
    label: 'Multiply polynomials',
    unit: 'terms',
    ours: 'schoolbook, then one packed product',
    plain: 'two loops, or one packed product',
    marks: ({ polyMul }) => [{ size: polyMul.kronecker, label: 'packed product' }],
    name: js`poly`,
    inputs: js`[7, 11].map((step) => Array.from({ length: 4096 }, (_, i) => i * step))`,
    call: js`poly.mul(a, b)`,
  },
} satisfies Record<string, Job>;

export default definePage({
  idea: `Both sides get the same random inputs and take turns on the same thread, and their results are checked equal. The
    time for seminum includes turning each bigint into its own form and back, so plain bigint often wins on small numbers.
    Each point is the best of three tries.`,
  cost: `Both axes are logarithmic, so a cost of $n^k$ is a line of slope $k$. A cleverer algorithm has a gentler slope but
    starts higher, so it pays only from some size on. That size is its cut-over, where the library changes to it by itself.`,
  fields: {
    job: selectField(
      'Job',
      'multiply',
      Object.entries(jobs).map(([value, { label }]): [string, string] => [value, label]),
    ),
  },
  examples: [
    { label: 'Products', values: {} },
    { label: 'Euclid’s algorithm', values: { job: 'gcd' } },
    { label: 'The heart of RSA', values: { job: 'modpow' } },
    { label: 'Polynomials', values: { job: 'polymul' } },
  ],

  async compute(context) {
    const name = context.values.job as keyof typeof jobs;
    const job: Job = jobs[name];
    const marks = job.marks(await context.pool.cutOvers(context.job));
    const cutOver = ({ size, label }: Mark): Answer => ({
      label: `Cut-over to ${label}`,
      value: `${grouped(size)} ${job.unit}`,
    });
    return {
      answers: [
        { label: 'seminum', value: job.ours },
        { label: 'Plain bigint', value: job.plain },
        ...marks.map(cutOver),
      ],
      pictures: [
        {
          title: 'Time against size',
          caption:
            'The size doubles each round, and a side drops out when it gets slow. Upright dotted lines are the cut-overs.',
          wide: true,
          draw: () => <Race name={name} label="Start the race" marks={marks} />,
        },
      ],
      code: js`
        import { ${job.name} } from 'seminum';

        const [a, b] = ${job.inputs};
        ${job.call}; // the first call also compiles the library
        const start = performance.now();
        ${job.call};
        console.log(performance.now() - start, 'ms');
      `,
    };
  },
});
