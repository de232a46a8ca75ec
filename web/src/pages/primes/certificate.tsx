import {
  brief,
  defineMode,
  js,
  type Picture,
  type Pseudocode,
  type Step,
  type StepTable,
  selectField,
  tableOf,
  textField,
  type Value,
} from '../../kit';
import { Tree, type TreeNode } from '../../pictures';
import { chainPicture } from './curve-chain';

const mostNodes = 150;
const methods = { auto: 'Automatic', pocklington: 'Pocklington', ecpp: 'Elliptic curves' };

const byCurves: Pseudocode = [
  ['find $4p = t^2 - Dv^2$, and a curve with $p + 1 - t$ points', 'norm', 'points'],
  ['find a point on it of order $q$', 'point', 'order'],
  ['if $q > (p^{1/4} + 1)^2$, go on with $q$ for $p$', 'large'],
];

const byPocklington: Pseudocode = [
  'for each prime $p$ to prove, from the least:',
  ['  write $p - 1 = FR$, where the primes of $F$ are proven', 'split'],
  ['  for each prime $q$ of $F$: $b \\gets a^{(p-1)/q} \\bmod p$', 'power'],
  ['    check that $b^q \\equiv 1$ and $\\gcd(b - 1, p) = 1$', 'witness'],
  ['  if $F^2 > p$, then $p$ is prime', 'proven', 'conclude'],
];

/** A prime that is needed twice is unfolded only the first time. */
function proofTree({ rows }: StepTable, place: number, step: Step): TreeNode {
  const unfolded = new Set<Value>();
  let nodes = 0;
  function childrenOf(prime: Value): TreeNode[] {
    if (unfolded.has(prime) || nodes > mostNodes) {
      return [];
    }
    unfolded.add(prime);
    return rows.flatMap(([own, factor = '', witness], row) => {
      if (own !== prime) {
        return [];
      }
      nodes += 1;
      return {
        text: brief(factor, 11),
        detail: `a=${witness}`,
        ahead: row >= step.rowsShown(place),
        current: !step.finished && step.table === place && row === step.row,
        children: childrenOf(factor),
      };
    });
  }
  // The steps end with those of the prime that they prove, and 2 has none.
  const n = rows.at(-1)?.[0] ?? 2n;
  return { text: brief(n), children: childrenOf(n) };
}

function proofPicture(table: StepTable, place: number): Picture {
  return {
    title: 'What the proof rests on',
    caption: `Under each prime $p$ stand prime factors of $p - 1$, each with its witness $a$. The proof is checked from
      the bottom up, and a prime that comes up twice is proven once.`,
    wide: table.rows.length > 10,
    draw: ({ step }) => (
      <Tree label="The primes of the certificate, as a tree" root={proofTree(table, place, step)} />
    ),
  };
}

export const certificate = defineMode('certificate', 'Certificate', {
  idea: `A test can only fail to find a flaw; a certificate is a proof that anyone can check. For a prime $q$ that divides
    $p - 1$, a witness $a$ has $a^{p-1} = 1$ modulo $p$ while $a^{(p-1)/q} - 1$ is coprime to $p$. Then every prime factor
    of $p$ is 1 modulo the power of $q$ in $p - 1$. Once those powers multiply to more than $\\sqrt p$, there is room for
    only one prime factor (Pocklington). Each $q$ is proven the same way, down to 2. When $p - 1$ is too hard to factor,
    an elliptic curve modulo $p$ offers another group, of another size (Atkin and Morain): a point of prime order
    $q > (p^{1/4} + 1)^2$ is too large for the curve modulo any prime up to $\\sqrt p$. So $p$ is prime if $q$ is.`,
  cost: `Checking takes one modular power a step, and one multiple of a point a curve. Pocklington’s proof means factoring
    half of $p - 1$, which is quick to about 60 digits and may be out of reach past 80. Curves take about $n^4$ for $n$
    digits: seconds for 300.`,
  pseudocode: byPocklington,
  fields: {
    p: textField('$p$', '2027'),
    method: selectField('Method', 'auto', methods),
  },
  examples: [
    { label: '2027', values: {} },
    { label: 'A billion and seven', values: { p: '10^9 + 7' } },
    { label: 'Lucas’s prime', values: { p: '2^127 - 1' } },
    { label: 'One small curve', values: { method: 'ecpp' } },
    { label: 'Just past a googol', values: { p: '10^100 + 267' } },
    { label: '300 digits', values: { p: '10^299 + 669' }, slow: true },
    { label: 'A composite', values: { p: '561' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const p = await context.integer('p', { min: 2 });
    const algorithm = context.values.method as keyof typeof methods;
    const steps = await context.blame('p', pool.explain.provePrime(p, { ...job, algorithm }));
    const proof = steps.result;
    const code = js`
      import { provePrime, verifyPrime } from 'seminum';

      const stored = JSON.stringify(provePrime(${p}${algorithm === 'auto' ? js`` : js`, { algorithm: ${algorithm} }`}));
      console.log(verifyPrime(JSON.parse(stored)), stored);
    `;
    if (proof === null) {
      return { answers: [{ label: '$p$ is', value: 'composite', note: 'So it has no certificate.' }], code };
    }
    const table = tableOf(steps, 'witnesses');
    const [polynomials, curves] = [tableOf(steps, 'class-polynomials'), tableOf(steps, 'curves')];
    return {
      answers: [
        { label: '$p$ is', value: (await pool.verifyPrime(proof, job)) ? 'proven prime' : 'not proven' },
        { label: 'Certificate', value: JSON.stringify(proof), wide: true },
      ],
      steps,
      pseudocode: curves && [...byCurves, ...byPocklington],
      pictures: [
        polynomials && curves && chainPicture(polynomials, curves),
        table && proofPicture(table, table.index),
      ],
      code,
    };
  },
});
