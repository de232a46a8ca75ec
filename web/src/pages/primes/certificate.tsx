import {
  brief,
  defineMode,
  js,
  type Picture,
  type Step,
  type StepTable,
  textField,
  type Value,
} from '../../kit';
import { Tree, type TreeNode } from '../../pictures';

const mostNodes = 150;

/** A prime that is needed twice is unfolded only the first time. */
function proofTree(n: bigint, { rows }: StepTable, step: Step): TreeNode {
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
        ahead: row >= step.rowsShown(),
        current: !step.finished && row === step.row,
        children: childrenOf(factor),
      };
    });
  }
  return { text: brief(n), children: childrenOf(n) };
}

function proofPicture(n: bigint, table: StepTable): Picture {
  return {
    title: 'What the proof rests on',
    caption: `Under each prime $p$ stand prime factors of $p - 1$, each with its witness $a$. The proof is checked from
      the bottom up, and a prime that comes up twice is proven once.`,
    wide: table.rows.length > 10,
    draw: ({ step }) => (
      <Tree label="The primes of the certificate, as a tree" root={proofTree(n, table, step)} />
    ),
  };
}

export const certificate = defineMode('certificate', 'Certificate', {
  idea: `A test can only fail to find a flaw; a certificate is a proof that anyone can check. For a prime $q$ that divides
    $p - 1$, a witness $a$ has $a^{p-1} = 1$ modulo $p$ while $a^{(p-1)/q} - 1$ is coprime to $p$. Then every prime factor
    of $p$ is 1 modulo the power of $q$ in $p - 1$. Once those powers multiply to more than $\\sqrt p$, there is room for
    only one prime factor (Pocklington). Each $q$ is proven the same way, down to 2.`,
  cost: `Checking takes one modular power a row. Finding the proof means factoring half of $p - 1$, which is quick to about
    60 digits and may be out of reach past 80.`,
  fields: { p: textField('$p$', '2027') },
  examples: [
    { label: '2027', values: {} },
    { label: 'A billion and seven', values: { p: '10^9 + 7' } },
    { label: 'Lucas’s prime', values: { p: '2^127 - 1' } },
    { label: 'A composite', values: { p: '561' } },
  ],

  async compute(context) {
    const { pool, job } = context;
    const p = await context.integer('p', { min: 2 });
    const steps = await context.blame('p', pool.explain.provePrime(p, job));
    const proof = steps.result;
    const code = js`
      import { provePrime, verifyPrime } from 'seminum';

      const stored = JSON.stringify(provePrime(${p}));
      console.log(verifyPrime(JSON.parse(stored)), stored);
    `;
    if (proof === null) {
      return { answers: [{ label: '$p$ is', value: 'composite', note: 'So it has no certificate.' }], code };
    }
    const [table] = steps.tables;
    return {
      answers: [
        { label: '$p$ is', value: (await pool.verifyPrime(proof, job)) ? 'proven prime' : 'not proven' },
        { label: 'Certificate', value: JSON.stringify(proof), wide: true },
      ],
      steps,
      pictures: [table && proofPicture(p, table)],
      code,
    };
  },
});
